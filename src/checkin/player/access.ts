import { ok } from "neverthrow";
import type { Player } from "../../core/records/games.ts";
import type { Trust } from "../../core/records/phones.ts";
import { refuse } from "../../core/rules/refusal.ts";
import { DAY } from "../../core/rules/time.ts";
import { fingerprint, newSecret } from "../../platform/ids.ts";
import type { Services } from "../../platform/services.ts";
import { findOne } from "../../platform/store/store.ts";
import { anyone, narrow } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { sameSecret, writePlainCookie } from "../../web/cookies.ts";
import { query } from "../../web/request.ts";
import { trustsHeld } from "../trust/access.ts";

const REMEMBERED_MS = 14 * DAY;

/** What a browser may see and do of a number. */
export interface Holder {
  phone: string;
  /** The players whose pages it may see. */
  linked: Player[];
  trusts: Trust[];
}

/** A link opens the pages of all who share its phone in that game, and so does trust. */
export async function holderOf(ctx: Context, services: Services, phone: string): Promise<Holder> {
  const players = await services.store.find("players", { phone });
  const trusts = await trustsHeld(ctx, services, { phone });
  const games = new Set([...linkedAmong(ctx, players), ...trusts].map(({ gameId }) => gameId));
  return { phone, linked: players.filter(({ gameId }) => games.has(gameId)), trusts };
}

/** Those of the players whose link this browser has come through, now or earlier. */
function linkedAmong(ctx: Context, players: readonly Player[]): Player[] {
  const key = query(ctx, "k");
  return players.filter((player) => {
    const cookie = `player-${player.id}`;
    const remembered = ctx.cookies.get(cookie);
    if (remembered && sameSecret(remembered, player.linkKey)) return true;
    if (!key || !sameSecret(key, player.linkKey)) return false;
    writePlainCookie(ctx, cookie, key, REMEMBERED_MS);
    return true;
  });
}

/** The player whose own secret is in the address. */
export const cardHolder = narrow(anyone, "holder of a link", async (ctx, { store }) => {
  const player = await findOne(store, "players", { linkKey: ctx.params.key ?? "" });
  return player ? ok(player) : refuse("not_found");
});

/** Tells one browser from another, and nothing more. */
export function browserOf(ctx: Context, { site }: Services): string {
  const known = ctx.cookies.get("browser");
  const id = known || newSecret();
  if (!known) writePlainCookie(ctx, "browser", id, REMEMBERED_MS);
  return fingerprint(site.secret, `browser:${id}`);
}
