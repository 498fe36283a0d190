import { ok, safeTry } from "neverthrow";
import type { Adjustment } from "../../core/records/arrivals.ts";
import type { Checkpoint, Player } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type AdjustmentDetails, mayAdjust, readAdjustment } from "../../core/rules/adjustments.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { merge } from "../../core/rules/settings.ts";
import { amountOf } from "../../core/wording/results.ts";
import { newId } from "../../platform/ids.ts";
import { asOrganiser } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import { findOne, type Reader } from "../../platform/store/store.ts";
import { asStaff } from "../../platform/work.ts";

export interface NewAdjustment extends Partial<AdjustmentDetails> {
  playerId: string;
  checkpointId?: string | null;
  /** One that repeats a key gets the first one back, and changes nothing. */
  key?: string | null;
}

/** An adjustment with all that it refers to. */
export interface Adjusted {
  adjustment: Adjustment;
  player: Player;
  checkpoint: Checkpoint | undefined;
}

export function adjust(
  services: Services,
  staff: Staff,
  gameId: string,
  input: NewAdjustment,
): Promise<Outcome<Adjusted>> {
  const { playerId, checkpointId = null, key = null, seconds = 0 } = input;
  return asStaff(services, staff, async ({ tx, now, record }) =>
    safeTry(async function* () {
      yield* mayAdjust(staff, { checkpointId, seconds });
      const earlier = key === null ? undefined : await findOne(tx, "adjustments", { gameId, key });
      if (earlier) return (await subjectsOf(tx, earlier)).map((found) => ({ ...found, adjustment: earlier }));
      const about = yield* await subjectsOf(tx, { gameId, playerId, checkpointId });
      if (checkpointId !== null && !about.checkpoint)
        return refuse("checkpoint_unknown", { field: "checkpoint" });
      const details = yield* readAdjustment(input);
      const origin = { id: newId(), gameId, playerId, checkpointId, staffId: staff.id, createdAt: now, key };
      const adjustment = { ...origin, ...details, undone: false };
      tx.put("adjustments", adjustment);
      record("adjusted", { ...about, detail: inWords(adjustment) });
      return ok({ ...about, adjustment });
    }),
  );
}

/** What is left undefined stays as it is. */
export function editAdjustment(
  services: Services,
  staff: Staff,
  id: string,
  changes: Partial<AdjustmentDetails>,
): Promise<Outcome<Adjusted>> {
  return asOrganiser(services, staff, async ({ tx, record }) =>
    safeTry(async function* () {
      const { adjustment: before, ...about } = yield* await findAdjustment(tx, id);
      const adjustment = {
        ...before,
        ...(yield* readAdjustment(merge(before, changes, ["points", "seconds", "reason"]))),
      };
      const [from, to] = [before, adjustment].map(inWords);
      tx.put("adjustments", adjustment);
      if (from !== to) record("adjustment_edited", { ...about, detail: `${from} → ${to}` });
      return ok({ ...about, adjustment });
    }),
  );
}

export function undoAdjustment(services: Services, staff: Staff, id: string): Promise<Outcome<Adjusted>> {
  return asStaff(services, staff, async ({ tx, record }) =>
    safeTry(async function* () {
      const found = yield* await findAdjustment(tx, id);
      yield* await mayUndo(tx, staff, found.adjustment);
      tx.put("adjustments", { ...found.adjustment, undone: true });
      record("adjustment_undone", { ...found, detail: inWords(found.adjustment) });
      return ok(found);
    }),
  );
}

/** What an organiser has decided is not a marshal's to take back. */
export async function mayUndo(reader: Reader, staff: Staff, adjustment: Adjustment): Promise<Outcome<void>> {
  const author = await reader.get("staff", adjustment.staffId);
  const outranked = staff.role !== "organiser" && author?.role === "organiser";
  return outranked ? refuse("forbidden") : mayAdjust(staff, adjustment);
}

async function findAdjustment(reader: Reader, id: string): Promise<Outcome<Adjusted>> {
  const adjustment = await reader.get("adjustments", id);
  if (!adjustment || adjustment.undone) return refuse("adjustment_unknown");
  return (await subjectsOf(reader, adjustment)).map((about) => ({ ...about, adjustment }));
}

async function subjectsOf(
  reader: Reader,
  { gameId, playerId, checkpointId }: Pick<Adjustment, "gameId" | "playerId" | "checkpointId">,
): Promise<Outcome<Omit<Adjusted, "adjustment">>> {
  const player = await reader.get("players", playerId);
  if (player?.gameId !== gameId) return refuse("player_unknown", { field: "player" });
  // An adjustment outlives its checkpoint.
  const checkpoint = checkpointId === null ? undefined : await reader.get("checkpoints", checkpointId);
  return ok({ player, checkpoint: checkpoint?.gameId === gameId ? checkpoint : undefined });
}

function inWords(adjustment: Adjustment): string {
  return `${amountOf(adjustment)}: ${adjustment.reason}`;
}
