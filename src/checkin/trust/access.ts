import { z } from "zod";
import type { Trust } from "../../core/records/phones.ts";
import { DAY } from "../../core/rules/time.ts";
import type { Services } from "../../platform/services.ts";
import type { Where } from "../../platform/store/store.ts";
import type { Context } from "../../web/context.ts";
import { readCookie, writeCookie } from "../../web/cookies.ts";

const COOKIE = "trusted";
/** Someone may join months before the day. */
const KEPT_MS = 365 * DAY;
/** In a rehearsal one browser plays every phone, and a cookie holds 4 KB. */
const MOST_KEPT = 100;

const held = z.object({ ids: z.array(z.string()) });

/** The trusts that this browser holds and that still stand. Without the cookie it reads nothing. */
export async function trustsHeld(
  ctx: Context,
  { store, site }: Services,
  where: Where<Trust>,
): Promise<Trust[]> {
  const id = readCookie(ctx, COOKIE, held)?.ids;
  return id ? store.find("trusts", { id, practice: site.practice, ...where }) : [];
}

export function keepTrusts(ctx: Context, gained: readonly string[]): void {
  if (gained.length === 0) return;
  const ids = new Set([...(readCookie(ctx, COOKIE, held)?.ids ?? []), ...gained]);
  writeCookie(ctx, COOKIE, { ids: [...ids].slice(-MOST_KEPT) }, KEPT_MS);
}
