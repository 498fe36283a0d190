import { err, ok } from "neverthrow";
import type { Staff } from "../core/records/staff.ts";
import { readStaffPhone, usernameKey } from "../core/rules/accounts.ts";
import { type Outcome, problemsIn } from "../core/rules/refusal.ts";
import type { Services } from "../platform/services.ts";
import { findOne } from "../platform/store/store.ts";

export interface Identified {
  /** The username or number, the same however it was typed. */
  key: string;
  staff: Staff | undefined;
}

/** Someone who is not signed in has no game, so a national number may be of any game's country. */
export async function phoneReadings(
  { store, site }: Services,
  typed: string,
): Promise<Outcome<[string, ...string[]]>> {
  const games = await store.find("games", {}, { descending: true });
  const countries = new Set([...games.map(({ country }) => country), site.defaultCountry]);
  const readings = [...countries].map((country) => readStaffPhone(typed, country));
  const [first, ...others] = readings.flatMap((reading) => (reading.isOk() ? reading.value : []));
  if (first !== undefined) return ok([first, ...others]);
  return err(problemsIn(...readings.slice(0, 1)));
}

export async function identifyPhone(services: Services, typed: string): Promise<Outcome<Identified>> {
  return (await phoneReadings(services, typed)).asyncMap(async (phones) => {
    const staff = await findOne(services.store, "staff", { phone: phones });
    return { key: staff?.phone ?? phones[0], staff };
  });
}

/** Takes a username or a phone number. */
export async function identify(services: Services, typed: string): Promise<Identified> {
  const key = usernameKey(typed);
  const staff = await findOne(services.store, "staff", { username: key });
  return staff ? { key, staff } : (await identifyPhone(services, typed)).unwrapOr({ key, staff });
}
