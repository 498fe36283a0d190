import type { Arrival, Repeat } from "../../core/records/arrivals.ts";
import type { Game } from "../../core/records/games.ts";
import { NO_CODE, withLane } from "../../core/rules/arrivals.ts";
import { isAtPost } from "../../core/rules/posts.ts";
import {
  oneVisit,
  renumbered,
  sameVisits,
  tapsOf,
  visitsAmong,
  withTaps,
} from "../../core/rules/revisits.ts";
import { clockTime } from "../../core/rules/time.ts";
import type { Action } from "../../core/wording/actions.ts";
import { newId } from "../../platform/ids.ts";
import { recordActivity } from "../../platform/record-activity.ts";
import type { Work } from "../../platform/work.ts";
import { dropArrival } from "./drop-arrival.ts";
import { visitOf } from "./visit.ts";

/** Call it once a player's taps have changed: one more or less between two others decides whether those are one visit. */
export async function settleVisits(
  work: Work,
  game: Game,
  playerId: string,
  inHand?: readonly Arrival[],
): Promise<void> {
  const { tx } = work;
  let arrivals = inHand ?? (await tx.find("arrivals", { playerId }));
  if (game.revisitSeconds !== null) {
    const isOne = oneVisit(arrivals, game.revisitSeconds);
    const parted = arrivals.filter((each) => each.repeats.length > 0 && visitsAmong(each, isOne).length > 1);
    for (const arrival of parted) await separate(work, arrival, visitsAmong(arrival, isOne));
    if (parted.length > 0) arrivals = await tx.find("arrivals", { playerId });
    const joined = sameVisits(arrivals, isOne);
    for (const set of joined) await join(work, set);
    if (joined.length > 0) arrivals = await tx.find("arrivals", { playerId });
  }
  for (const arrival of renumbered(arrivals)) tx.put("arrivals", arrival);
}

/** For when the rule itself has changed. Only those who were tapped twice at one place can be affected. */
export async function settleGame(work: Work, game: Game): Promise<void> {
  const arrivals = await work.tx.find("arrivals", { gameId: game.id });
  const repeated = arrivals.filter(({ repeats, superseded }) => superseded || repeats.length > 0);
  for (const playerId of new Set(repeated.map(({ playerId }) => playerId)))
    await settleVisits(work, game, playerId);
}

async function join(work: Work, [kept, ...others]: readonly Arrival[]): Promise<void> {
  if (!kept) return;
  work.tx.put("arrivals", withTaps(kept, others.flatMap(tapsOf)));
  for (const other of others) {
    await dropArrival(work.tx, other, work.now);
    await note(work, "visit_joined", other);
  }
}

async function separate(work: Work, arrival: Arrival, visits: readonly Repeat[][]): Promise<void> {
  for (const [first, ...repeats] of visits) {
    if (!first) continue;
    const isOwn = [first, ...repeats].some(({ arrivedAt }) => arrivedAt === arrival.arrivedAt);
    const visit = isOwn
      ? withTaps({ ...arrival, repeats }, [first])
      : visitFrom(work, arrival, first, repeats);
    work.tx.put("arrivals", visit);
    if (!isOwn) await note(work, "visit_parted", visit);
  }
}

/** The player has moved on, so it rests on the marshal's word, unless they were asking for a code that never came back. */
export function visitFrom(
  { now, site }: Pick<Work, "now" | "site">,
  parent: Arrival,
  first: Repeat,
  repeats: Repeat[],
): Arrival {
  const fresh = {
    ...parent,
    ...NO_CODE,
    ...first,
    repeats,
    id: newId(),
    ruling: null,
    browser: null,
    practice: site.practice,
  };
  // Nobody tapped them: they pressed at the sign again.
  if (first.staffId === null && isAtPost(parent.via)) return { ...fresh, browser: parent.browser };
  const wasIn = (parent.confirmedAt ?? Infinity) <= first.receivedAt;
  const reason =
    [first, ...repeats].find((tap) => tap.reason !== null)?.reason ?? (wasIn ? "Seen again" : null);
  return withLane(
    reason === null
      ? { ...fresh, status: "expired", via: null, confirmedAt: null, problem: "code_expired" }
      : { ...fresh, status: "confirmed", via: "witnessed", confirmedAt: now, reason },
  );
}

async function note({ tx, now }: Work, action: Action, arrival: Arrival): Promise<void> {
  const visit = await visitOf(tx, arrival);
  if (!visit) return;
  const detail = `The tap of ${clockTime(arrival.arrivedAt, visit.game.timeZone, true)}`;
  recordActivity(tx, { ...visit, action, actor: "Checkpoint", at: now, gameId: arrival.gameId, detail });
}
