import { type KnownNumber, knownNumber } from "../../core/records/numbers.ts";
import { barFor, markOf } from "../../core/rules/numbers.ts";
import { explain } from "../../core/wording/reasons.ts";
import { blankNumber } from "../../messaging/numbers/known.ts";
import { StartupError } from "../../platform/errors.ts";
import { readStore, type StoreLocation } from "../../platform/store/open.ts";

// The running app has the store open, so the doctor only reads it whole.

/** Why nothing should be sent to this phone: it is barred, or its reply could not be seen from here. */
export async function obstacleTo(location: StoreLocation, phone: string): Promise<string | undefined> {
  let secret = "";
  const numbers: KnownNumber[] = [];
  try {
    for await (const { table, rows } of readStore(location)) {
      for (const row of rows) {
        if (table === "settings" && row.id === "secret" && "value" in row) secret = row.value;
        if (table === "knownNumbers") numbers.push(knownNumber.parse(row));
      }
    }
  } catch (error) {
    if (!(error instanceof StartupError)) throw error;
    return `${error.message} Run the doctor with the settings of the running Checkpoint, which receives the reply.`;
  }
  const blank = blankNumber({ secret, practice: false }, phone);
  const bar = barFor(markOf(phone, numbers.find(({ id }) => id === blank.id) ?? blank));
  return bar && `${explain({ reason: bar })} Use another phone.`;
}

export async function hasReplied(location: StoreLocation, phone: string, since: number): Promise<boolean> {
  for await (const { table, rows } of readStore(location)) {
    const found =
      table === "replies" &&
      rows.some(
        (row) => "receivedAt" in row && "phone" in row && row.phone === phone && row.receivedAt >= since,
      );
    if (found) return true;
  }
  return false;
}
