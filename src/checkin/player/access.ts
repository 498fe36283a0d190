import { ok } from "neverthrow";
import type { Player } from "../../core/records/games.ts";
import { refuse } from "../../core/rules/refusal.ts";
import { DAY } from "../../core/rules/time.ts";
import { fingerprint, newSecret } from "../../platform/ids.ts";
import type { Services } from "../../platform/services.ts";
import { findOne } from "../../platform/store/store.ts";
import { anyone, narrow } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { sameSecret, writePlainCookie } from "../../web/cookies.ts";
import { query } from "../../web/request.ts";

const REMEMBERED_MS = 14 * DAY;

/** Those of the players whose link this browser has come through, now or earlier. */
export function linkedAmong(ctx: Context, players: readonly Player[]): Player[] {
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
