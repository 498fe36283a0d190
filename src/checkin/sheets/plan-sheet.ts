import { ok } from "neverthrow";
import type { Arrival } from "../../core/records/arrivals.ts";
import type { Checkpoint, Player } from "../../core/records/games.ts";
import { isInFuture } from "../../core/rules/arrivals.ts";
import { groupBy } from "../../core/rules/groups.ts";
import { type Contest, itineraryOf, scheduledStart } from "../../core/rules/itinerary.ts";
import { cutToBib, nameAndBib } from "../../core/rules/players.ts";
import { type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { tapsOf } from "../../core/rules/revisits.ts";
import { bareLetters, bibKey } from "../../core/rules/search.ts";
import { type Entry, readSheet, type SheetLine, type Written } from "../../core/rules/sheet-lines.ts";
import { Calendar, type Seen, type Window, windowFor, windowNear } from "../../core/rules/sheet-times.ts";
import { dayAndTime, SECOND, stopwatch } from "../../core/rules/time.ts";
import { inTurns } from "../../platform/in-turns.ts";
import type { Reader } from "../../platform/store/store.ts";

/** Where dates are written with the month first. */
const MONTH_FIRST = ["US", "PH"];

/** What becomes of a line. A `sighting` is a second time for someone who can arrive only once. */
export type Fate =
  | { fate: "arrival"; player: Player; arrivedAt: number; problem?: never }
  | { fate: "already"; player?: Player; arrivedAt: number; problem?: never }
  | { fate: "sighting"; player: Player; arrivedAt: number; problem: Refusal }
  | { fate: "unknown"; bib: string; key: string; arrivedAt: number; problem: Refusal }
  | { fate: "refused"; problem: Refusal };

export type PlannedLine = Pick<SheetLine, "line" | "text"> & Fate;

/** Reads a sheet against the game as it stands, and writes nothing. */
export async function planSheet(
  reader: Reader,
  contest: Contest,
  checkpoint: Checkpoint,
  text: string,
  now: number,
): Promise<Outcome<PlannedLine[]>> {
  return readSheet(text, MONTH_FIRST.includes(contest.game.country)).asyncMap(async (lines) => {
    const planner = new Planner(contest, checkpoint, await readKnown(reader, checkpoint, lines), now);
    const planned: PlannedLine[] = [];
    await inTurns(lines, ({ line, text, entry }) => {
      const fate = entry.andThen((each) => planner.fateOf(each));
      const refused = ([problem = { reason: "line_unclear" }]: Refusal[]): Fate => ({
        fate: "refused",
        problem,
      });
      planned.push({ line, text, ...fate.match((found) => found, refused) });
    });
    return planned;
  });
}

interface Known {
  ownerOf(words: readonly string[]): Player | undefined;
  /** By player. */
  arrivals: Map<string, Arrival[]>;
  /** By player, the times here that have since been corrected. The sheet still has those. */
  corrected: Map<string, Arrival[]>;
  /** By key, when each unknown bib was. */
  kept: Map<string | null, number>;
}

async function readKnown(
  reader: Reader,
  { id, gameId }: Checkpoint,
  lines: readonly SheetLine[],
): Promise<Known> {
  const ownerOf = finderAmong(await reader.find("players", { gameId }));
  const playerId = lines.flatMap(({ entry }) => (entry.isOk() && ownerOf(entry.value.words)?.id) || []);
  const corrections = await reader.find("corrections", { gameId, undone: false, kind: ["move", "shift"] });
  const corrected = corrections.flatMap(({ arrivals }) =>
    arrivals.flatMap(({ was }) => (was?.checkpointId === id ? was : [])),
  );
  const kept = await reader.find("unknownBibs", { checkpointId: id, open: [true, false] });
  return {
    ownerOf,
    arrivals: groupBy(await reader.find("arrivals", { playerId }), (each) => each.playerId),
    corrected: groupBy(corrected, (each) => each.playerId),
    kept: new Map(kept.map(({ key, arrivedAt }) => [key, arrivedAt])),
  };
}

/** By bib, which may have a space in it, or else by a whole name that only one player has. */
function finderAmong(players: readonly Player[]): Known["ownerOf"] {
  const byBib = new Map(players.map((player) => [player.bibKey, player]));
  let byName: Map<string, Player[]> | undefined;
  return ([first = "", ...rest]) => {
    const spaced = /\d/.test(first) ? undefined : byBib.get(bibKey(first + (rest[0] ?? "")));
    // A spreadsheet may have written it as 42.0 or 1,008.
    const asNumber = first.replace(/\.0+$|[,.](?=\d{3}$)/, "");
    const owner = spaced ?? byBib.get(bibKey(first)) ?? byBib.get(bibKey(asNumber));
    if (owner || /\d/.test(first)) return owner;
    byName ??= groupBy(players, ({ name }) => bareLetters(name));
    const [named, namesake] = byName.get(bareLetters(first + rest.join(""))) ?? [];
    return namesake ? undefined : named;
  };
}

/** Takes a sheet's lines in order, since each is a previous sighting for the next. */
class Planner {
  readonly #contest: Contest;
  readonly #checkpoint: Checkpoint;
  readonly #known: Known;
  readonly #now: number;
  readonly #calendar: Calendar;
  /** By player, the times that lines above have stood for. */
  readonly #above = new Map<string, number[]>();
  #lastTime: number | undefined;

  constructor(contest: Contest, checkpoint: Checkpoint, known: Known, now: number) {
    this.#contest = contest;
    this.#checkpoint = checkpoint;
    this.#known = known;
    this.#now = now;
    this.#calendar = new Calendar(contest.game.timeZone);
  }

  fateOf({ words, time }: Entry): Outcome<Fate> {
    const [first = "", second = ""] = words;
    if (/\d/.test(first) && /^#?\d+$/.test(second)) return refuse("line_unclear");
    const player = this.#known.ownerOf(words);
    const fate = player ? this.#ofPlayer(player, time) : this.#ofNobody(words, time);
    return fate.map((found) => {
      this.#lastTime = found.arrivedAt;
      if (player) this.#above.set(player.id, [...this.#linesOf(player), found.arrivedAt]);
      return found;
    });
  }

  #linesOf({ id }: Player): number[] {
    return this.#above.get(id) ?? [];
  }

  #ofPlayer(player: Player, time: Written): Outcome<Fate & { arrivedAt: number }> {
    const { game } = this.#contest;
    const checkpointId = this.#checkpoint.id;
    const arrivals = this.#known.arrivals.get(player.id) ?? [];
    const here = arrivals.filter((arrival) => arrival.checkpointId === checkpointId);
    const above = this.#linesOf(player);
    const same = this.#onRecord(player, here, time);
    // The paper vouches for a tap whose code never came back.
    const unconfirmed = here.some((each) => each.arrivedAt === same && each.status !== "confirmed");
    if (same !== undefined)
      return ok({
        fate: unconfirmed && !above.includes(same) ? "arrival" : "already",
        player,
        arrivedAt: same,
      });

    const itinerary = itineraryOf(this.#contest, player.routeId);
    const taps: Seen[] = [
      ...arrivals.flatMap((arrival) =>
        tapsOf(arrival).map((tap) => ({ ...tap, checkpointId: arrival.checkpointId })),
      ),
      ...above.map((arrivedAt) => ({ arrivedAt, checkpointId })),
    ];
    const window = windowFor(itinerary, scheduledStart(itinerary, player), this.#checkpoint, taps);
    return this.#instantOf(time, window).map((arrivedAt) => {
      if (above.includes(arrivedAt)) return { fate: "already", player, arrivedAt };
      const standing = here.find(({ status }) => status === "confirmed")?.arrivedAt ?? above[0];
      if (game.revisitSeconds !== null || standing === undefined)
        return { fate: "arrival", player, arrivedAt };
      const values = { name: nameAndBib(player), time: dayAndTime(standing, game.timeZone, true) };
      return { fate: "sighting", player, arrivedAt, problem: { reason: "line_second_time", values } };
    });
  }

  /** Each recorded time answers for one line, and for a copy of it that follows at once. */
  #onRecord(player: Player, here: readonly Arrival[], time: Written): number | undefined {
    const above = this.#linesOf(player);
    const recorded = [...here, ...(this.#known.corrected.get(player.id) ?? [])].flatMap(tapsOf);
    const times = recorded.map(({ arrivedAt }) => arrivedAt).sort((a, b) => a - b);
    const copied = this.#contest.game.revisitSeconds === null ? above : above.slice(-1);
    return (
      times.find((at) => !above.includes(at) && this.#calendar.reads(at, time)) ??
      copied.find((at) => this.#calendar.reads(at, { ...time, mayBeAfternoon: false }))
    );
  }

  #ofNobody(words: readonly string[], time: Written): Outcome<Fate & { arrivedAt: number }> {
    const [first = ""] = words;
    const bib = cutToBib(/\d/.test(first) ? first : words.join(" "));
    const key = `sheet:${this.#checkpoint.id}:${bibKey(bib)}:${time.day ?? ""}:${time.msIntoDay}`;
    const kept = this.#known.kept.get(key);
    if (kept !== undefined) return ok({ fate: "already", arrivedAt: kept });
    return this.#instantOf(time, windowNear(this.#contest.game.startsAt, this.#lastTime)).map((arrivedAt) => {
      this.#known.kept.set(key, arrivedAt);
      return { fate: "unknown", bib, key, arrivedAt, problem: { reason: "bib_unknown", values: { bib } } };
    });
  }

  #instantOf(time: Written, window: Window): Outcome<number> {
    const finishedAt = this.#contest.game.finishedAt ?? Infinity;
    const at = this.#calendar.instantOf(time, window, Math.min(this.#now, finishedAt - 1));
    if (at === undefined) {
      const written = stopwatch(time.msIntoDay / SECOND).replace(/:00$/, "");
      return refuse(time.day === undefined ? "line_time_unfit" : "line_time_invalid", {
        values: { time: written, typed: written },
      });
    }
    if (isInFuture(at, this.#now)) return refuse("time_in_future");
    return at >= finishedAt ? refuse("game_finished") : ok(Math.min(at, this.#now));
  }
}
