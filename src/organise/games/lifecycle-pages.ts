import { andThen } from "../../core/rules/refusal.ts";
import { gameOrganiser } from "../../web/access.ts";
import { good, type Notice, seeOther } from "../../web/redirect.ts";
import { field, ownPath } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { contentsOf } from "./contents.ts";
import { copyGame } from "./copy-game.ts";
import { type Erased, eraseGame } from "./erase-game.ts";
import { resetGame } from "./reset-game.ts";
import { setFinished } from "./save-game.ts";
import { gameForm, readGameForm } from "./settings-form.ts";

/** Copy, finish, reopen, reset and erase. */
export function gameLifecyclePages(router: Router, web: Web): void {
  const { store, views } = web;

  router.get("/games/:game/copy", gameOrganiser, (ctx, { game }) =>
    views.page(ctx, "organise/games/copy", { form: gameForm({ ...game, name: `${game.name} (copy)` }) }),
  );

  router.post("/games/:game/copy", gameOrganiser, async (ctx, { staff, game }) => {
    const { form, settings } = readGameForm(ctx, game);
    const copy = await andThen(settings, (valid) => copyGame(web, staff, game.id, valid));
    if (copy.isErr()) return views.page(ctx, "organise/games/copy", { form }, copy.error);
    seeOther(
      ctx,
      `/games/${copy.value.id}/overview`,
      `This is the copy of ${game.name}. It has no players yet.`,
    );
  });

  router.post("/games/:game/finish", gameOrganiser, async (ctx, { staff, game }) =>
    (await setFinished(web, staff, game.id, true)).map(() =>
      seeOther(
        ctx,
        ownPath(field(ctx, "next")) ?? `/games/${game.id}`,
        "The game is finished. Desks take no more taps.",
      ),
    ),
  );

  router.post("/games/:game/reopen", gameOrganiser, async (ctx, { staff, game }) =>
    (await setFinished(web, staff, game.id, false)).map(() =>
      seeOther(ctx, ownPath(field(ctx, "next")) ?? `/games/${game.id}`, "The game is open again."),
    ),
  );

  router.get("/games/:game/reset", gameOrganiser, async (ctx, { game }) => {
    const withdrawn = await store.count("players", { gameId: game.id, withdrawn: true });
    await views.page(ctx, "organise/games/reset", { contents: await contentsOf(store, game.id), withdrawn });
  });

  router.post("/games/:game/reset", gameOrganiser, async (ctx, { staff, game }) =>
    (await resetGame(web, staff, game.id)).map(({ arrivals }) =>
      seeOther(ctx, `/games/${game.id}/overview`, `The game is reset. Arrivals removed: ${arrivals}.`),
    ),
  );

  router.get("/games/:game/erase", gameOrganiser, async (ctx, { game }) =>
    views.page(ctx, "organise/games/erase", { contents: await contentsOf(store, game.id) }),
  );

  router.post("/games/:game/erase", gameOrganiser, async (ctx, { staff, game }) => {
    const confirm = field(ctx, "confirm");
    const erased = await eraseGame(web, staff, game.id, confirm);
    if (erased.isOk()) return seeOther(ctx, "/games", erasedNotice(erased.value));
    const contents = await contentsOf(store, game.id);
    return views.page(ctx, "organise/games/erase", { contents, form: { confirm } }, erased.error);
  });
}

function erasedNotice({ game, purged }: Erased): Notice {
  if (purged) return good(`Erased ${game.name}.`);
  return {
    text: `Erased ${game.name}, but the store's files could not be rewritten and may still hold traces of it. The log says why. Erasing any game, even an empty one, rewrites them.`,
    tone: "warning",
  };
}
