import type { Arrival, Repeat } from "../../core/records/arrivals.ts";
import type { Game } from "../../core/records/games.ts";
import { NO_CODE, withLane } from "../../core/rules/arrivals.ts";
import { oneVisit, renumbered, visitsAmong, withTaps } from "../../core/rules/revisits.ts";
import { newId } from "../../platform/ids.ts";
import { staffNames } from "../../platform/look-ups/staff.ts";
import { recordActivity } from "../../platform/record-activity.ts";
import type { Work } from "../../platform/work.ts";
import { visitOf } from "./visit.ts";

/** Call it once a player's taps have changed: one of them may have come between two others, or before them. */
export async function settleVisits(work: Work, game: Game, playerId: string): Promise<void> {
  const { tx } = work;
  if (game.revisitSeconds !== null) {
    const arrivals = await tx.find("arrivals", { playerId });
    const isOne = oneVisit(arrivals, game.revisitSeconds);
    for (const arrival of arrivals)
      if (arrival.repeats.length > 0) await separate(work, arrival, visitsAmong(arrival, isOne));
  }
  for (const arrival of renumbered(await tx.find("arrivals", { playerId }))) tx.put("arrivals", arrival);
}

/** For when the rule itself has changed, so that taps that were only sightings can count. */
export async function settleGame(work: Work, game: Game): Promise<void> {
  const repeated = (await work.tx.find("arrivals", { gameId: game.id })).filter(
    ({ repeats }) => repeats.length > 0,
  );
  for (const playerId of new Set(repeated.map(({ playerId }) => playerId)))
    await settleVisits(work, game, playerId);
}

async function separate(work: Work, arrival: Arrival, visits: readonly Repeat[][]): Promise<void> {
  const own = visits.find((taps) => taps.some(({ arrivedAt }) => arrivedAt === arrival.arrivedAt));
  if (!own || visits.length === 1) return;
  work.tx.put("arrivals", withTaps({ ...arrival, repeats: [] }, own));
  for (const [first, ...repeats] of visits.filter((taps) => taps !== own))
    if (first) await witness(work, { ...arrival, ...first, repeats });
}

/** The player has moved on, so it rests on the word of the marshal who tapped them. */
async function witness({ tx, now, site }: Work, seen: Arrival): Promise<void> {
  const reason = seen.reason ?? "Seen again";
  const proof = { status: "confirmed", via: "witnessed", confirmedAt: now, reason, browser: null } as const;
  const arrival = withLane({
    ...seen,
    ...NO_CODE,
    ...proof,
    id: newId(),
    ruling: null,
    practice: site.practice,
  });
  tx.put("arrivals", arrival);
  const actor = (await staffNames(tx))(arrival.staffId);
  const deed = { action: "witnessed", actor, at: now, gameId: arrival.gameId, detail: reason } as const;
  recordActivity(tx, { ...(await visitOf(tx, arrival)), ...deed });
}
