import { z } from "zod";
import type { Staff } from "../../core/records/staff.ts";
import { DAY, MINUTE } from "../../core/rules/time.ts";
import { newSecret } from "../../platform/ids.ts";
import type { Context } from "../../web/context.ts";
import { readCookie, writeCookie } from "../../web/cookies.ts";
import { seeOther } from "../../web/redirect.ts";
import type { Guesser } from "../passwords/check-password.ts";
import type { Secured } from "../passwords/recovery-codes.ts";
import { signIn } from "../sessions/access.ts";

const known = z.object({ browser: z.string(), staffIds: z.array(z.string()) });
const KNOWN_FOR_MS = 365 * DAY;
const ACCOUNTS_KNOWN = 10;

const freshCodes = z.object({ staffId: z.string(), codes: z.array(z.string()) });

export function guesserOf(ctx: Context): Guesser {
  return { address: ctx.ip, known: readCookie(ctx, "known", known) };
}

/** Signs in, and marks the browser as one whose password tries are its own. */
export async function welcome(ctx: Context, staff: Staff): Promise<void> {
  await signIn(ctx, staff);
  const { browser = newSecret(), staffIds = [] } = guesserOf(ctx).known ?? {};
  const latest = [...new Set([staff.id, ...staffIds])].slice(0, ACCOUNTS_KNOWN);
  writeCookie(ctx, "known", { browser, staffIds: latest }, KNOWN_FOR_MS);
}

/** Ends a form that may have made recovery codes. The store cannot give them back, so the browser carries them. */
export function seeOtherOrCodes(ctx: Context, secured: Secured, path: string, said: string): void {
  const { staff, recoveryCodes: codes } = secured;
  if (codes.length > 0) writeCookie(ctx, "recovery", { staffId: staff.id, codes }, MINUTE);
  seeOther(ctx, codes.length > 0 ? "/account/recovery-codes" : path, said);
}

export function takeRecoveryCodes(ctx: Context, staff: Staff): string[] | undefined {
  const found = readCookie(ctx, "recovery", freshCodes);
  if (found) ctx.cookies.set("recovery", null, { signed: false });
  return found?.staffId === staff.id ? found.codes : undefined;
}
