import { postUrl } from "../../checkin/links.ts";
import type { Checkpoint, Game } from "../../core/records/games.ts";
import { andThen } from "../../core/rules/refusal.ts";
import { metresOf } from "../../core/rules/tracks.ts";
import { explain } from "../../core/wording/reasons.ts";
import { currentDesk } from "../../platform/look-ups/current-desk.ts";
import { gameOrganiser, type InGame } from "../../web/access.ts";
import { withCheckpoint } from "../../web/record-access.ts";
import { seeOther } from "../../web/redirect.ts";
import { field } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { newCheckpoint } from "../games/defaults.ts";
import { checkpointForm, readCheckpointForm } from "../games/settings-form.ts";
import { describeRoutes } from "../routes/view.ts";
import { removeCheckpoint, whyNotRemove } from "./remove-checkpoint.ts";
import { addCheckpoint, moveCheckpoint, reissueSign, updateCheckpoint } from "./save-checkpoint.ts";

const ONE = "/games/:game/course/:checkpoint";
const courseOrganiser = withCheckpoint(gameOrganiser);

export function coursePages(router: Router, web: Web): void {
  const { store, views, site } = web;

  async function coursePage(visitor: InGame): Promise<object> {
    const isCurrent = (await currentDesk(store, visitor))?.game.id === visitor.game.id;
    const routes = await describeRoutes(store, visitor);
    const stored = await store.find("tracks", { gameId: visitor.game.id });
    const tracks = new Map(
      stored.map((track) => [track.routeId, { ...track, metres: metresOf(track.lines) }]),
    );
    return { course: visitor.course, routes, tracks, isCurrent, form: blankCheckpoint(visitor.game) };
  }

  router.get("/games/:game/course", gameOrganiser, async (ctx, visitor) =>
    views.page(ctx, "organise/course/list", await coursePage(visitor)),
  );

  router.post("/games/:game/course", gameOrganiser, async (ctx, visitor) => {
    const { staff, game } = visitor;
    const { form, settings } = readCheckpointForm(ctx, blankCheckpoint(game), game);
    const added = await andThen(settings, (valid) => addCheckpoint(web, staff, game.id, valid));
    if (added.isOk()) return seeOther(ctx, coursePath(game), `Added ${added.value.name}.`);
    return views.page(ctx, "organise/course/list", { ...(await coursePage(visitor)), form }, added.error);
  });

  router.get(ONE, courseOrganiser, (ctx, { game, checkpoint }) =>
    views.page(ctx, "organise/course/edit", {
      checkpoint,
      postUrl: postUrl(site, checkpoint),
      form: checkpointForm(checkpoint, game),
    }),
  );

  router.post(ONE, courseOrganiser, async (ctx, { staff, game, checkpoint }) => {
    const { form, settings } = readCheckpointForm(ctx, checkpoint, game);
    const saved = await andThen(settings, (valid) => updateCheckpoint(web, staff, checkpoint.id, valid));
    if (saved.isErr())
      return views.page(
        ctx,
        "organise/course/edit",
        { checkpoint, postUrl: postUrl(site, checkpoint), form },
        saved.error,
      );
    seeOther(ctx, coursePath(game), `Saved ${saved.value.name}.`);
  });

  router.post(`${ONE}/move`, courseOrganiser, async (ctx, { staff, game, checkpoint }) =>
    (await moveCheckpoint(web, staff, checkpoint.id, Number(field(ctx, "place")) - 1)).map(
      ({ name, position }) => seeOther(ctx, coursePath(game), `${name} is now number ${position + 1}.`),
    ),
  );

  router.post(`${ONE}/sign`, courseOrganiser, async (ctx, { staff, game, checkpoint }) =>
    (await reissueSign(web, staff, checkpoint.id)).map(({ id, name }) =>
      seeOther(
        ctx,
        `/games/${game.id}/print/signs?checkpoint=${id}`,
        `The old sign at ${name} no longer works. Put this one up.`,
      ),
    ),
  );

  router.get(`${ONE}/remove`, courseOrganiser, async (ctx, { checkpoint, routes }) => {
    const inUse = whyNotRemove(routes, checkpoint);
    const staff = await store.find("staff", { role: "marshal" });
    await views.page(ctx, "organise/course/remove", {
      checkpoint,
      inUse: inUse && explain(inUse),
      arrivals: await store.count("arrivals", { checkpointId: checkpoint.id }),
      marshals: staff.filter(({ checkpointIds }) => checkpointIds.includes(checkpoint.id)),
    });
  });

  router.post(`${ONE}/remove`, courseOrganiser, async (ctx, { staff, game, checkpoint }) =>
    (await removeCheckpoint(web, staff, checkpoint.id)).map(({ name }) =>
      seeOther(ctx, coursePath(game), `Removed ${name}.`),
    ),
  );
}

function coursePath(game: Game): string {
  return `/games/${game.id}/course`;
}

function blankCheckpoint(game: Game): Checkpoint {
  return newCheckpoint({ gameId: game.id, name: "", position: 0 });
}
