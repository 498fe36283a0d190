import { z } from "zod";
import { digitsOf } from "../../core/rules/phones.ts";
import { MINUTE } from "../../core/rules/time.ts";
import type { Services } from "../../platform/services.ts";
import type { Context } from "../../web/context.ts";
import { readCookie, writeCookie } from "../../web/cookies.ts";
import { seeOther } from "../../web/redirect.ts";
import { postPath } from "../links.ts";
import { keepTrusts } from "../trust/access.ts";
import { type WebCheck, webOutcome } from "./check-by-web.ts";

const lastTry = z.object({ phone: z.string(), at: z.number(), outcome: webOutcome });
const RESULT_SHOWN_MS = 30 * MINUTE;

/** How every try of a player's ends: at its result, or back at a post that has more to ask. */
export function seeResult(
  ctx: Context,
  { clock }: Services,
  phone: string,
  { outcome, trustIds, postKey }: WebCheck,
): void {
  writeCookie(ctx, "last-try", { phone, at: clock(), outcome }, RESULT_SHOWN_MS);
  keepTrusts(ctx, trustIds ?? []);
  seeOther(ctx, postKey ? postPath(postKey) : `/result/${digitsOf(phone)}`);
}

export function lastTryOf(
  ctx: Context,
  { clock }: Services,
  phone: string,
): z.infer<typeof lastTry> | undefined {
  const tried = readCookie(ctx, "last-try", lastTry);
  return tried?.phone === phone && clock() - tried.at < RESULT_SHOWN_MS ? tried : undefined;
}
