import type { Reply } from "../../core/records/messages.ts";
import { readKeyword } from "../../core/rules/keywords.ts";
import { recordActivity } from "../../platform/record-activity.ts";
import type { Work } from "../../platform/work.ts";
import { retireCode } from "../codes/lifecycle.ts";
import { knownNumber } from "../numbers/known.ts";

/** Obeys a text if it is STOP or START, unless one sent later got here first. Repeating it changes nothing. */
export async function recordConsent(
  { tx, now, site }: Work,
  { phone, body, sentAt }: Pick<Reply, "phone" | "body" | "sentAt">,
): Promise<void> {
  const keyword = readKeyword(body);
  if (keyword !== "stop" && keyword !== "start") return;
  const known = await knownNumber(tx, site, phone);
  if (sentAt < (known.consentAt ?? 0)) return;
  const stopped = keyword === "stop";
  tx.put("knownNumbers", { ...known, stopped, consentAt: sentAt });
  if (stopped === known.stopped) return;

  for (const player of await tx.find("players", { phone })) {
    const { name: actor, gameId } = player;
    recordActivity(tx, { action: `texted_${keyword}`, actor, at: now, gameId, player });
    // Written again so that open desks redraw the row, with or without its mark.
    tx.put("players", player);
  }
  if (!stopped) return;
  // Vonage would make a code's second call or text by itself.
  for (const code of await tx.find("verifications", { phone, state: "open" }))
    if (code.nextStepAt !== null) await retireCode(tx, code, now, "number_stopped");
}
