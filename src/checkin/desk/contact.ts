import { MINUTE } from "../../core/rules/time.ts";
import type { Desk } from "../../platform/look-ups/current-desk.ts";
import type { Services } from "../../platform/services.ts";

/** Notes that a desk is alive. It is a courtesy, so a store that cannot be written does not stop the page. */
export async function noteContact(
  { store, clock, log }: Services,
  { game, checkpoint }: Desk,
): Promise<void> {
  const last = await store.get("deskContacts", checkpoint.id);
  if (last && clock() - last.at < MINUTE / 2) return;
  await store
    .transact(async (tx) => {
      if (await tx.get("checkpoints", checkpoint.id))
        tx.put("deskContacts", { id: checkpoint.id, gameId: game.id, at: clock() });
    })
    .catch((err: unknown) => log.warn({ err }, "A desk's contact could not be noted"));
}
