import { ok } from "neverthrow";
import { refuse } from "../../core/rules/refusal.ts";
import { findOne } from "../../platform/store/store.ts";
import { anyone, gameStaff, narrow } from "../../web/access.ts";
import { readView } from "./view.ts";

const staffViewer = narrow(gameStaff, "game staff", async (ctx, _web, { game }) =>
  ok(readView(ctx, game.id, null)),
);

export const publicViewer = narrow(anyone, "holder of a link", async (ctx, { store }) => {
  const game = await findOne(store, "games", { publicKey: ctx.params.key ?? "" });
  return game ? ok(readView(ctx, game.id, game.publicKey)) : refuse("standings_unpublished");
});

/** Where standings are shown, and to whom. */
export const AUDIENCES = [
  ["/games/:game/standings", staffViewer],
  ["/standings/:key", publicViewer],
] as const;
