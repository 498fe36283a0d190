import { err, ok, safeTry } from "neverthrow";
import type { Arrival } from "../../core/records/arrivals.ts";
import type { Correction, UnknownBib } from "../../core/records/corrections.ts";
import type { Staff } from "../../core/records/staff.ts";
import { isInFuture } from "../../core/rules/arrivals.ts";
import { changesIn, type Revision } from "../../core/rules/corrections.ts";
import { byId } from "../../core/rules/groups.ts";
import { nameAndBib } from "../../core/rules/players.ts";
import { andThen, type Outcome, problemsIn, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { lastTapAt, withRepeats } from "../../core/rules/revisits.ts";
import { readReason } from "../../core/rules/taps.ts";
import { DAY, dayAndTime, isoSecond, SECOND, stopwatch } from "../../core/rules/time.ts";
import { bibOrTime } from "../../core/wording/unknown-bibs.ts";
import type { Desk } from "../../platform/look-ups/current-desk.ts";
import { organiseCheckpoint } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import type { StaffWork } from "../../platform/work.ts";
import { type Planning, remember, revise, unlessClash } from "./revise.ts";

const MOST_SECONDS = (366 * DAY) / SECOND;

export interface Shift {
  /** Negative for a clock that was fast. */
  seconds: number;
  /** The first and last recorded times to shift. A whole second takes in all of that second. */
  from?: number | null;
  until?: number | null;
  reason: string;
}

export interface ShiftPlan extends Desk, Revision {
  seconds: number;
  reason: string;
  /** As they stand. */
  unknownBibs: UnknownBib[];
  /** How many arrivals and unknown bibs it alters. */
  count: number;
  summary: string;
}

/** For a clock that was wrong. There is no correction if nothing lies in the span. */
export function shiftTimes(
  services: Services,
  staff: Staff,
  checkpointId: string,
  shift: Shift,
): Promise<Outcome<{ plan: ShiftPlan; correction?: Correction }>> {
  return organiseCheckpoint(services, staff, checkpointId, async (work, checkpoint) =>
    andThen(await planShift(work, { game: work.game, checkpoint }, shift), async (plan) =>
      ok({ plan, correction: plan.count > 0 ? await carryOut(work, plan) : undefined }),
    ),
  );
}

export function shiftProblems({ seconds = 1, from, until, reason }: Partial<Shift>): Refusal[] {
  const problems: Refusal[] = [];
  if (!Number.isInteger(seconds) || seconds === 0 || Math.abs(seconds) > MOST_SECONDS)
    problems.push({ reason: "shift_invalid", field: "seconds" });
  if ((from ?? -Infinity) > (until ?? Infinity))
    problems.push({ reason: "shift_span_backwards", field: "until" });
  return [...problems, ...problemsIn(readReason(reason))];
}

export async function planShift(work: Planning, desk: Desk, shift: Shift): Promise<Outcome<ShiftPlan>> {
  const problems = shiftProblems(shift);
  if (problems.length > 0) return err(problems);
  return safeTry(async function* () {
    const { tx } = work;
    const { game, checkpoint } = desk;
    const checkpointId = checkpoint.id;
    const shifted = shifter(shift);
    const isInSpan = ({ arrivedAt }: { arrivedAt: number }): boolean => shifted(arrivedAt) !== arrivedAt;
    const isTouched = (arrival: Arrival): boolean =>
      arrival.checkpointId === checkpointId && [arrival, ...arrival.repeats].some(isInSpan);
    const here = await tx.find("arrivals", { gameId: game.id, checkpointId });
    const before = await tx.find("arrivals", {
      playerId: here.filter(isTouched).map(({ playerId }) => playerId),
    });
    const after = before.map((arrival) => (isTouched(arrival) ? withTimes(arrival, shifted) : arrival));
    const unknownBibs = (await tx.find("unknownBibs", { checkpointId, open: true })).filter(isInSpan);

    const { seconds } = shift;
    const count = changesIn({ before, after }).length + unknownBibs.length;
    const plan = { game, checkpoint, before, after, unknownBibs, seconds, count };
    yield* await unlessFuture(work, plan);
    yield* await unlessClash(tx, game, plan);
    return ok({ ...plan, reason: yield* readReason(shift.reason), summary: summaryOf(desk, shift, count) });
  });
}

function shifter({ seconds, from, until }: Shift): (at: number) => number {
  const last = until ?? Infinity;
  const end = last % SECOND === 0 ? last + SECOND - 1 : last;
  return (at) => (at >= (from ?? -Infinity) && at <= end ? at + seconds * SECOND : at);
}

function withTimes(arrival: Arrival, shifted: (at: number) => number): Arrival {
  const repeats = arrival.repeats.map((repeat) => ({ ...repeat, arrivedAt: shifted(repeat.arrivedAt) }));
  return withRepeats({ ...arrival, arrivedAt: shifted(arrival.arrivedAt), repeats: [] }, repeats);
}

async function unlessFuture(
  { tx, now }: Planning,
  { game, after, unknownBibs, seconds }: Omit<ShiftPlan, "reason" | "summary">,
): Promise<Outcome<void>> {
  const ahead = (who: string, at: number): Outcome<void> =>
    refuse("shift_into_future", {
      field: "seconds",
      values: { who, time: dayAndTime(at, game.timeZone, true) },
    });
  const arrival = after.find((each) => isInFuture(lastTapAt(each), now));
  const player = arrival && (await tx.get("players", arrival.playerId));
  if (arrival && player) return ahead(nameAndBib(player), lastTapAt(arrival));
  const unknown = unknownBibs.find(({ arrivedAt }) => isInFuture(arrivedAt + seconds * SECOND, now));
  return unknown ? ahead(bibOrTime(unknown), unknown.arrivedAt + seconds * SECOND) : ok(undefined);
}

function summaryOf({ game, checkpoint }: Desk, { seconds, from, until }: Shift, count: number): string {
  const bound = (word: string, at: number | null | undefined): string =>
    typeof at === "number" ? `, ${word} ${dayAndTime(at, game.timeZone, true)}` : "";
  const amount = `${stopwatch(Math.abs(seconds))} ${seconds < 0 ? "earlier" : "later"}`;
  const times = count === 1 ? "1 time" : `${count} times`;
  return `${times} at ${checkpoint.name} made ${amount}${bound("from", from)}${bound("until", until)}`;
}

async function carryOut(work: StaffWork, plan: ShiftPlan): Promise<Correction> {
  const { tx, record } = work;
  const { game, checkpoint, seconds, reason, summary } = plan;
  const changes = changesIn(plan);
  const players = await tx.find("players", { id: changes.flatMap(({ was }) => was?.playerId ?? []) });
  const arrivals = await revise(work, game, plan);
  const unknownBibs = plan.unknownBibs.map((was) => ({
    id: was.id,
    was,
    leftAt: was.arrivedAt + seconds * SECOND,
  }));
  for (const { was, leftAt } of unknownBibs) tx.put("unknownBibs", { ...was, arrivedAt: leftAt });

  const named = byId(players);
  for (const { was, left } of changes) {
    if (!was || !left || was.arrivedAt === left.arrivedAt) continue;
    const [from, to] = [was, left].map(({ arrivedAt }) => isoSecond(arrivedAt, game.timeZone));
    const detail = `From ${from} to ${to}: ${reason}`;
    record("time_corrected", { checkpoint, player: named.get(was.playerId), detail });
  }
  record("times_shifted", { checkpoint, detail: `${summary}: ${reason}` });
  return remember(work, { gameId: game.id, kind: "shift", summary, reason, arrivals, unknownBibs });
}
