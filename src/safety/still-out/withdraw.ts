import { setImmediate } from "node:timers/promises";
import { err, ok } from "neverthrow";
import type { Player } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type Outcome, refuse, tooLong } from "../../core/rules/refusal.ts";
import { tidy } from "../../core/rules/text.ts";
import { organisePlayer } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import { inPages } from "../../platform/store/contents.ts";
import { asStaff, type StaffWork } from "../../platform/work.ts";

export interface Withdrawal {
  withdrawn: boolean;
  /** How it is known that they are safe. */
  note?: string;
}

/** Withdraws or reinstates. Their arrivals and points stay either way. */
export function setWithdrawn(
  services: Services,
  staff: Staff,
  playerId: string,
  { withdrawn, note = "" }: Withdrawal,
): Promise<Outcome<Player>> {
  return organisePlayer(services, staff, playerId, async (work, player) => {
    const problems = tooLong("note", "A note", tidy(note), 200);
    return problems.length > 0 ? err(problems) : ok(mark(work, player, { withdrawn, note: tidy(note) }));
  });
}

/** Withdraws everyone whom no desk has tapped, and says how many that was. */
export async function withdrawNonStarters(
  services: Services,
  staff: Staff,
  gameId: string,
): Promise<Outcome<number>> {
  if (staff.role !== "organiser") return refuse("forbidden");
  let total = 0;
  for (const page of inPages(await services.store.find("players", { gameId, withdrawn: false }))) {
    const id = page.map((player) => player.id);
    // Each is looked at again in the transaction, so that someone tapped this instant is spared.
    total += await asStaff(services, staff, async (work) => {
      const { tx } = work;
      const seen = new Set((await tx.find("arrivals", { playerId: id })).map(({ playerId }) => playerId));
      const unseen = (await tx.find("players", { id, withdrawn: false })).filter(
        (each) => !seen.has(each.id),
      );
      for (const player of unseen) mark(work, player, { withdrawn: true, note: "Never started" });
      return unseen.length;
    });
    await setImmediate();
  }
  return ok(total);
}

function mark({ tx, now, record }: StaffWork, before: Player, { withdrawn, note }: Withdrawal): Player {
  const player = { ...before, withdrawn, withdrawnAt: withdrawn ? now : null };
  tx.put("players", player);
  record(withdrawn ? "withdrawn" : "reinstated", { player, detail: note || null });
  return player;
}
