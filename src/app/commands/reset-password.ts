import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Logger } from "pino";
import type { Staff } from "../../core/records/staff.ts";
import { usernameKey } from "../../core/rules/accounts.ts";
import { errorCode, StartupError } from "../../platform/errors.ts";
import { inFours, randomLetters } from "../../platform/random-letters.ts";
import { recordActivity } from "../../platform/record-activity.ts";
import { openStore, type StoreLocation } from "../../platform/store/open.ts";
import { findOne, type Store } from "../../platform/store/store.ts";
import { forgetTexts } from "../../staff/forget-texts.ts";
import { closeWaysIn } from "../../staff/manage/manage.ts";
import { hashPassword } from "../../staff/passwords/hashing.ts";

/** It makes the password up, so that it needs no terminal and none is left in a shell's history. */
export async function resetPasswordCommand(
  name: string,
  location: StoreLocation,
  log: Logger,
): Promise<void> {
  const password = inFours(randomLetters(20)).toLowerCase();
  const store = await openExisting(location, log);
  try {
    const before = await reset(store, name, await hashPassword(password));
    console.log(`The new password for ${before.username} is:\n  ${password}`);
    console.log("Their devices and tokens are signed out. Sign in, and change it at /account.");
    if (before.phone !== null)
      console.log("Their phone and recovery codes are removed, so the password alone opens the account.");
  } finally {
    await store.close();
  }
}

async function openExisting(location: StoreLocation, log: Logger): Promise<Store> {
  const { dataDir, databaseUrl } = location;
  if (!databaseUrl && !existsSync(join(dataDir, "db.json")))
    throw new StartupError(`There is no Checkpoint data in ${dataDir}. Set DATA_DIR to the app's folder.`);
  try {
    return await openStore(location, log);
  } catch (error) {
    if (!(error instanceof StartupError) || errorCode(error.cause) !== "ELOCKED") throw error;
    throw new StartupError(
      `Checkpoint is running on ${dataDir}, which only one process can use, so nothing was changed. ` +
        "Stop it, run this command again, then start it. Everyone else stays signed in.",
    );
  }
}

/** Gives the account as it was. The phone goes too, because losing it is one way to be locked out. */
function reset(store: Store, name: string, passwordHash: string): Promise<Staff> {
  return store.transact(async (tx) => {
    const staff = await findOne(tx, "staff", { username: usernameKey(name) });
    if (!staff) {
      const names = (await tx.find("staff", { role: "organiser" })).map(({ username }) => username);
      throw new StartupError(`Nobody has the username "${name}". Organisers: ${names.join(", ") || "none"}.`);
    }
    tx.put("staff", { ...staff, passwordHash, phone: null });
    await forgetTexts(tx, staff.phone);
    await closeWaysIn(tx, staff.id, Date.now());
    const deed = { actor: "the command line", at: Date.now(), gameId: null, detail: staff.username };
    recordActivity(tx, { ...deed, action: "password_reset" });
    return staff;
  });
}
