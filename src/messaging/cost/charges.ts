import type { Text } from "../../core/records/messages.ts";
import type { NumberCheck } from "../../core/records/numbers.ts";
import type { Verification } from "../../core/records/verifications.ts";
import { countSegments } from "../../core/rules/segments.ts";
import type { Transaction } from "../../platform/store/store.ts";

// A row for each, written without a read: a counter would set every send in a game against every other.

/** Each step that begins is a text or a call of its own. */
export function chargeCode(tx: Transaction, { id, gameId, purpose, practice }: Verification, step = 1): void {
  if (gameId !== null && purpose !== "signin")
    tx.put("charges", { id: `${id}:${step}`, gameId, kind: "code", segments: 0, practice });
}

/** By Vonage's id, because a text whose answer was lost is sent, and billed, again. */
export function chargeText(tx: Transaction, { gameId, kind, body, practice }: Text, messageId: string): void {
  if (gameId === null) return;
  const { segments } = countSegments(body);
  tx.put("charges", {
    id: messageId,
    gameId,
    kind: kind === "announcement" ? kind : "text",
    segments,
    practice,
  });
}

export function chargeLookUp(tx: Transaction, id: string, { gameId, practice }: NumberCheck): void {
  tx.put("charges", { id, gameId, kind: "lookup", segments: 0, practice });
}
