import { ok } from "neverthrow";
import type { ArrivalChange, Correction } from "../../core/records/corrections.ts";
import type { Game } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { changesIn, clashIn, type Revision } from "../../core/rules/corrections.ts";
import { byId, groupBy } from "../../core/rules/groups.ts";
import { nameAndBib } from "../../core/rules/players.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { dayAndTime } from "../../core/rules/time.ts";
import { newId } from "../../platform/ids.ts";
import type { Services } from "../../platform/services.ts";
import type { Reader } from "../../platform/store/store.ts";
import type { StaffWork, Work } from "../../platform/work.ts";
import { callOffCode, dropArrival } from "../arrivals/drop-arrival.ts";
import { settleVisits } from "../arrivals/settle-visits.ts";

/** What it takes to plan a correction. A preview has no transaction, and so cannot write. */
export type Planning = Pick<StaffWork, "staff" | "now" | "site"> & { tx: Reader };

/** A preview comes before the reason is asked for. */
export const REASON_TO_COME = "To be given";

export function planning({ store, clock, site }: Services, staff: Staff): Planning {
  return { tx: store, now: clock(), site, staff };
}

export async function unlessClash(reader: Reader, game: Game, revision: Revision): Promise<Outcome<void>> {
  const clash = clashIn(game, revision);
  if (!clash) return ok(undefined);
  const player = await reader.get("players", clash.playerId);
  const values = {
    name: player ? nameAndBib(player) : "",
    checkpoint: (await reader.get("checkpoints", clash.checkpointId))?.name ?? "",
    time: dayAndTime(clash.arrivedAt, game.timeZone, true),
  };
  return refuse("arrival_clash", { values });
}

/** Stores a revision, and gives all that it changed, with whatever visits it parted or joined. */
export async function revise(work: Work, game: Game, { before, after }: Revision): Promise<ArrivalChange[]> {
  const { tx, now } = work;
  const [then, planned] = [byId(before), byId(after)];
  for (const arrival of before) if (!planned.has(arrival.id)) await dropArrival(tx, arrival, now);
  for (const arrival of after) {
    const was = then.get(arrival.id);
    if (was?.verificationId && arrival.verificationId === null) await callOffCode(tx, was, now);
    if (arrival !== was) tx.put("arrivals", arrival);
    // A change is reported for where an arrival now is, so the desk and scorecard that it left would not hear.
    const left = was && (was.playerId !== arrival.playerId || was.checkpointId !== arrival.checkpointId);
    const player = left && (await tx.get("players", was.playerId));
    if (player) tx.put("players", player);
  }
  const playerId = [...new Set([...before, ...after].map((arrival) => arrival.playerId))];
  const own = groupBy(after, (arrival) => arrival.playerId);
  for (const id of playerId) await settleVisits(work, game, id, own.get(id) ?? []);
  return changesIn({ before, after: await tx.find("arrivals", { playerId }) });
}

type Made = Pick<Correction, "gameId" | "kind" | "summary"> &
  Partial<Pick<Correction, "reason" | "arrivals" | "unknownBibs" | "lines" | "bibs">>;

/** Keeps what it takes to undo a correction. */
export function remember({ tx, now, staff }: StaffWork, made: Made): Correction {
  const nothing = { reason: null, arrivals: [], unknownBibs: [], lines: [], bibs: [] };
  const correction = { ...nothing, ...made, id: newId(), at: now, staffId: staff.id, undone: false };
  tx.put("corrections", correction);
  return correction;
}
