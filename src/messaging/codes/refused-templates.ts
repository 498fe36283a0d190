import { recordActivity } from "../../platform/record-activity.ts";
import type { Reader, Transaction } from "../../platform/store/store.ts";

const keyOf = (gameId: string, templateId: string): string => `refused-template:${gameId}:${templateId}`;

/** A code went out only once its template was left off. The activity record hears of it once. */
export async function noteRefusedTemplate(
  tx: Transaction,
  gameId: string,
  templateId: string,
  now: number,
): Promise<void> {
  if (await wasTemplateRefused(tx, gameId, templateId)) return;
  tx.put("settings", { id: keyOf(gameId, templateId), value: String(now) });
  recordActivity(tx, { action: "template_skipped", actor: "Checkpoint", at: now, gameId });
}

export async function wasTemplateRefused(
  reader: Reader,
  gameId: string,
  templateId: string,
): Promise<boolean> {
  return (await reader.get("settings", keyOf(gameId, templateId))) !== undefined;
}

export function forgetRefusedTemplate(tx: Transaction, gameId: string, templateId: string): void {
  tx.remove("settings", keyOf(gameId, templateId));
}
