import { removeAll, type Transaction } from "../platform/store/store.ts";

/** Erases what was said to and by a number as staff. What it said in a game goes with that game. */
export async function forgetTexts(tx: Transaction, phone: string | null): Promise<void> {
  if (phone === null) return;
  await removeAll(tx, "texts", { phone, kind: "staff" });
  await removeAll(tx, "replies", { phone, gameId: null, state: ["handled", "inbox"] });
}
