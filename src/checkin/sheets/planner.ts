import { ok } from "neverthrow";
import type { Arrival } from "../../core/records/arrivals.ts";
import type { Checkpoint, Player } from "../../core/records/games.ts";
import { isInFuture } from "../../core/rules/arrivals.ts";
import { groupBy } from "../../core/rules/groups.ts";
import { type Contest, itineraryOf, scheduledStart } from "../../core/rules/itinerary.ts";
import { nameAndBib } from "../../core/rules/players.ts";
import { type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { tapsOf, USUAL_REVISIT_SECONDS } from "../../core/rules/revisits.ts";
import type { Entry, SheetLine, Written } from "../../core/rules/sheet-lines.ts";
import { Calendar, isLongGap, type Window, windowFor, windowNear } from "../../core/rules/sheet-times.ts";
import { partitionPoint } from "../../core/rules/sorted.ts";
import { dayAndTime, SECOND, stopwatch } from "../../core/rules/time.ts";

/** More than a day's laps of a running track. Each line is read against the player's others, so there must be an end. */
const MOST_TIMES_EACH = 1000;

/** What becomes of a line that can be read. A `sighting` is a second time for someone who can arrive only once. */
type Fate = { arrivedAt: number; longGap?: boolean } & (
  | { fate: "arrival"; player: Player; problem?: never }
  | { fate: "already"; player?: Player; problem?: never }
  | { fate: "sighting"; player: Player; problem: Refusal }
  | { fate: "unknown"; bib: string; problem: Refusal }
);

export type PlannedLine = Pick<SheetLine, "line" | "text"> &
  ((Fate & { key: string }) | { fate: "refused"; problem: Refusal | undefined });

export interface Line extends Entry {
  line: number;
  text: string;
  player: Player | undefined;
  bib: string;
  /** The same each time that this sheet is sent. */
  key: string;
  /** An earlier line says just the same. */
  repeated: boolean;
}

/** Takes a player's lines in order, since each is a previous sighting for the next. */
export class Planner {
  readonly #contest: Contest;
  readonly #checkpoint: Checkpoint;
  readonly #arrivals: Map<string, Arrival[]>;
  readonly #entered: ReadonlyMap<string, number>;
  readonly #now: number;
  readonly #calendar: Calendar;
  /** By player, the times that lines above have stood for. */
  readonly #above = new Map<string, number[]>();
  /** The time of each line that has a player, in order. */
  readonly #timed: { line: number; arrivedAt: number }[] = [];
  #lastUnknown: number | undefined;

  constructor(
    contest: Contest,
    checkpoint: Checkpoint,
    arrivals: readonly Arrival[],
    entered: ReadonlyMap<string, number>,
    now: number,
  ) {
    this.#contest = contest;
    this.#checkpoint = checkpoint;
    this.#arrivals = groupBy(arrivals, ({ playerId }) => playerId);
    this.#entered = entered;
    this.#now = now;
    this.#calendar = new Calendar(contest.game.timeZone);
  }

  plan(entry: Line): PlannedLine {
    const { line, text, key, player } = entry;
    const fate = this.#fateOf(entry);
    if (fate.isErr()) return { line, text, fate: "refused", problem: fate.error[0] };
    const { arrivedAt } = fate.value;
    if (player) {
      const above = this.#above.get(player.id) ?? [];
      if (!above.includes(arrivedAt)) this.#above.set(player.id, [...above, arrivedAt]);
      this.#timed.push({ line, arrivedAt });
    } else this.#lastUnknown = arrivedAt;
    return { line, text, key, ...fate.value };
  }

  #fateOf(line: Line): Outcome<Fate> {
    const { player, key, time } = line;
    const arrivedAt = this.#entered.get(key);
    if (arrivedAt !== undefined) return ok({ fate: "already", arrivedAt });
    return player ? this.#ofPlayer(player, time) : this.#ofNobody(line);
  }

  #ofPlayer(player: Player, time: Written): Outcome<Fate> {
    const { game } = this.#contest;
    const arrivals = this.#arrivals.get(player.id) ?? [];
    const here = arrivals.filter(({ checkpointId }) => checkpointId === this.#checkpoint.id);
    const above = this.#above.get(player.id) ?? [];
    if (above.length >= MOST_TIMES_EACH) return refuse("line_too_many");
    const taps = here.flatMap(tapsOf).map(({ arrivedAt }) => arrivedAt);
    const known = (arrivedAt: number): Fate => {
      // The paper vouches for a tap whose code never came back.
      const vouches = here.some((each) => each.arrivedAt === arrivedAt && each.status !== "confirmed");
      return { fate: vouches && !above.includes(arrivedAt) ? "arrival" : "already", player, arrivedAt };
    };
    const same = this.#onRecord(taps, above, time);
    if (same !== undefined) return ok(known(same));

    const itinerary = itineraryOf(this.#contest, player.routeId);
    const window = windowFor(itinerary, scheduledStart(itinerary, player), this.#checkpoint, arrivals, above);
    return this.#instantOf(time, window).map((arrivedAt) => {
      const twin = [...taps, ...above].find((at) => at >= arrivedAt && at < arrivedAt + time.precision);
      if (twin !== undefined) return known(twin);
      const read = { player, arrivedAt, longGap: isLongGap(window, arrivedAt) };
      const standing = here.find(({ status }) => status === "confirmed")?.arrivedAt ?? above[0];
      if (game.revisitSeconds !== null || standing === undefined) return { fate: "arrival", ...read };
      const values = { name: nameAndBib(player), time: dayAndTime(standing, game.timeZone, true) };
      return { fate: "sighting", ...read, problem: { reason: "line_second_time", values } };
    });
  }

  /** Each recorded tap answers for one line, and a line for a copy of it that follows at once. */
  #onRecord(taps: readonly number[], above: readonly number[], time: Written): number | undefined {
    const { revisitSeconds } = this.#contest.game;
    const unclaimed = taps.filter((at) => !above.includes(at)).sort((a, b) => a - b);
    // A pen and a tablet seldom agree to the second, and a lap must not count twice for that.
    const slack = Math.min(revisitSeconds ?? Infinity, USUAL_REVISIT_SECONDS) * SECOND;
    return (
      [...unclaimed, ...above.slice(-1)].find((at) => this.#calendar.reads(at, time)) ??
      unclaimed.find((at) => this.#calendar.reads(at, time, slack))
    );
  }

  #ofNobody({ line, bib, time, repeated }: Line): Outcome<Fate> {
    const above = partitionPoint(this.#timed, (each) => each.line < line) - 1;
    const neighbour = this.#timed[Math.max(0, above)]?.arrivedAt ?? this.#lastUnknown;
    return this.#instantOf(time, windowNear(this.#contest.game.startsAt, neighbour)).map((arrivedAt) =>
      repeated
        ? { fate: "already", arrivedAt }
        : { fate: "unknown", bib, arrivedAt, problem: { reason: "bib_unknown", values: { bib } } },
    );
  }

  #instantOf(time: Written, window: Window): Outcome<number> {
    const finishedAt = this.#contest.game.finishedAt ?? Infinity;
    const at = this.#calendar.instantOf(time, window, Math.min(this.#now, finishedAt - 1));
    if (at === undefined) {
      const typed = stopwatch(time.msIntoDay / SECOND).replace(/:00$/, "");
      return refuse(time.day === undefined ? "line_time_unfit" : "line_time_invalid", { values: { typed } });
    }
    if (isInFuture(at, this.#now)) return refuse("time_in_future");
    return at >= finishedAt ? refuse("game_finished") : ok(Math.min(at, this.#now));
  }
}
