import { err, ok } from "neverthrow";
import type { Staff } from "../../core/records/staff.ts";
import { networkOf } from "../../core/rules/addresses.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { HOUR, MINUTE } from "../../core/rules/time.ts";
import { fingerprint } from "../../platform/ids.ts";
import type { Services } from "../../platform/services.ts";
import { isReached, type Limit, spend } from "../../platform/store/limits.ts";
import { identify } from "../identify.ts";
import { passwordMatches } from "./hashing.ts";

const WINDOW_MS = 5 * MINUTE;
const FROM_AN_ADDRESS = 30;
const AT_AN_ACCOUNT = 10;
/** After this many failures in an hour from anywhere, each address gets only a few at that account. */
const SIEGE = 20;
const AT_A_BESIEGED_ACCOUNT = 2;

export interface Guesser {
  address: string;
  /** A browser that has signed in to these accounts before. Strangers cannot use up its tries. */
  known?: { browser: string; staffIds: readonly string[] };
}

export interface Credentials extends Guesser {
  identifier: string;
  password: string;
}

export async function checkPassword(services: Services, credentials: Credentials): Promise<Outcome<Staff>> {
  const { store, clock, site } = services;
  const { key, staff } = await identify(services, credentials.identifier);
  const { known, address, password } = credentials;
  const trusted = staff !== undefined && known?.staffIds.includes(staff.id) === true;
  const source = fingerprint(site.secret, trusted ? known.browser : networkOf(address));
  // With the hash, so that a new password starts with no failures against it.
  const account = fingerprint(site.secret, staff?.passwordHash ? staff.id + staff.passwordHash : key);
  const fromAnywhere = { key: `password:account:${account}`, most: SIEGE, windowMs: HOUR };

  // In turn, or guesses sent together would all be let in before the first was counted.
  return store.exclusive(`password:${source}`, async () => {
    const besieged = !trusted && (await isReached(store, fromAnywhere, clock()));
    const limits = limitsFor(source, account, besieged);
    for (const limit of limits)
      if (await isReached(store, limit, clock())) return refuse("too_many_failures");
    if ((await passwordMatches(password, staff?.passwordHash)) && staff) return ok(staff);
    await store.transact(async (tx) => {
      for (const limit of [...limits, fromAnywhere]) await spend(tx, limit, clock());
    });
    return refuse("wrong_password", { field: "password" });
  });
}

/** Each names the source, so that no failure elsewhere can use up a source's last try. */
function limitsFor(source: string, account: string, besieged: boolean): Limit[] {
  const most = besieged ? AT_A_BESIEGED_ACCOUNT : AT_AN_ACCOUNT;
  return [
    { key: `password:${source}`, most: FROM_AN_ADDRESS, windowMs: WINDOW_MS },
    { key: `password:${source}:${account}`, most, windowMs: WINDOW_MS },
  ];
}

/** For someone whose account is already known. One without a password has nothing to prove. */
export async function confirmPassword(
  services: Services,
  staff: Staff,
  { field, ...given }: Guesser & { password: string; field: string },
): Promise<Outcome<Staff>> {
  if (staff.passwordHash === null) return ok(staff);
  if (given.password === "") return refuse("own_password_missing", { field });
  const checked = await checkPassword(services, { ...given, identifier: staff.username });
  if (checked.isOk()) return checked;
  const wrong = checked.error[0]?.reason === "wrong_password";
  return wrong ? refuse("own_password_wrong", { field }) : err(checked.error);
}
