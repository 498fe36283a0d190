import { setImmediate } from "node:timers/promises";
import { ok } from "neverthrow";
import type { Player } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type Outcome, refuse, tooLong } from "../../core/rules/refusal.ts";
import { tidy } from "../../core/rules/text.ts";
import { recordActivity } from "../../platform/activity/record.ts";
import type { Services } from "../../platform/services.ts";
import { inPages } from "../../platform/store/contents.ts";
import type { Transaction } from "../../platform/store/store.ts";

export interface Withdrawal {
  withdrawn: boolean;
  /** How it is known that they are safe. */
  note?: string;
}

/** Withdraws or reinstates. Their arrivals and points stay either way. */
export function setWithdrawn(
  { store, clock }: Services,
  staff: Staff,
  playerId: string,
  { withdrawn, note = "" }: Withdrawal,
): Promise<Outcome<Player>> {
  return store.transact(async (tx) => {
    if (staff.role !== "organiser") return refuse("forbidden");
    const player = await tx.get("players", playerId);
    if (!player) return refuse("player_unknown");
    const [problem] = tooLong("note", "A note", tidy(note), 200);
    if (problem) return refuse(problem.reason, problem);
    return ok(mark(tx, staff, player, { withdrawn, note: tidy(note) }, clock()));
  });
}

/** Withdraws everyone whom no desk has tapped, and says how many that was. */
export async function withdrawNonStarters(
  { store, clock }: Services,
  staff: Staff,
  gameId: string,
): Promise<Outcome<number>> {
  if (staff.role !== "organiser") return refuse("forbidden");
  let total = 0;
  for (const page of inPages(await store.find("players", { gameId, withdrawn: false }))) {
    const id = page.map((player) => player.id);
    // Each is looked at again in the transaction, so that someone tapped this instant is spared.
    total += await store.transact(async (tx) => {
      const seen = new Set((await tx.find("arrivals", { playerId: id })).map(({ playerId }) => playerId));
      const unseen = (await tx.find("players", { id, withdrawn: false })).filter(
        (each) => !seen.has(each.id),
      );
      for (const player of unseen)
        mark(tx, staff, player, { withdrawn: true, note: "Never started" }, clock());
      return unseen.length;
    });
    await setImmediate();
  }
  return ok(total);
}

function mark(
  tx: Transaction,
  staff: Staff,
  before: Player,
  { withdrawn, note }: Withdrawal,
  now: number,
): Player {
  const player = { ...before, withdrawn, withdrawnAt: withdrawn ? now : null };
  tx.put("players", player);
  recordActivity(tx, {
    action: withdrawn ? "withdrawn" : "reinstated",
    actor: staff.username,
    at: now,
    gameId: player.gameId,
    player,
    detail: note || null,
  });
  return player;
}
