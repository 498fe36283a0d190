import { err, ok } from "neverthrow";
import type { Staff } from "../../core/records/staff.ts";
import { passwordProblems, usernameKey, usernameProblems } from "../../core/rules/accounts.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { fingerprint, newId } from "../../platform/ids.ts";
import { hasOrganiser } from "../../platform/look-ups/staff.ts";
import type { Store } from "../../platform/store/store.ts";
import { hashPassword } from "../passwords/hashing.ts";

/** The same for every process and after a restart. It is good only while there is no organiser. */
export function setupKey(secret: string): string {
  return fingerprint(secret, "setup");
}

/** Creates `admin` if there is a password to do it with. Otherwise gives the path of the set-up page. */
export async function ensureOrganiser(
  store: Store,
  secret: string,
  password: string | undefined,
): Promise<string | undefined> {
  if (await hasOrganiser(store)) return undefined;
  if (password === undefined) return `/setup/${setupKey(secret)}`;
  await createFirst(store, "admin", password);
  return undefined;
}

export async function setUpOrganiser(
  store: Store,
  typedName: string,
  password: string,
): Promise<Outcome<Staff>> {
  const username = usernameKey(typedName);
  const problems = [...usernameProblems(username), ...passwordProblems(password)];
  return problems.length > 0 ? err(problems) : createFirst(store, username, password);
}

async function createFirst(store: Store, username: string, password: string): Promise<Outcome<Staff>> {
  const passwordHash = await hashPassword(password);
  return store.transact(async (tx) => {
    if (await hasOrganiser(tx)) return refuse("setup_link_used");
    const staff: Staff = {
      id: newId(),
      username,
      role: "organiser",
      passwordHash,
      phone: null,
      checkpointIds: [],
      deskId: null,
    };
    tx.put("staff", staff);
    return ok(staff);
  });
}
