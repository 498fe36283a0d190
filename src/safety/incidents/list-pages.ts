import { anyStaff, gameOrganiser, gameStaff } from "../../web/access.ts";
import { paged } from "../../web/paging.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { watchFor } from "./banner-view.ts";
import { describeIncidents, timelinesOf } from "./describe.ts";
import { unclosedIn, unclosedTopic } from "./view.ts";

const ALL = "/games/:game/incidents";

export function incidentListPages(router: Router, web: Web): void {
  const { store, views, live, clock } = web;

  router.get("/calls", anyStaff, async (ctx, { staff }) => {
    ctx.body = views.fragment("safety/incidents/watch", { watch: await watchFor(store, staff) });
    ctx.type = "html";
  });

  router.get("/calls/live", anyStaff, async (ctx) => live.stream(ctx));

  router.get(ALL, gameStaff, async (ctx, { game: { id: gameId } }) => {
    const closed = await paged(ctx, async (slice) =>
      describeIncidents(
        store,
        await store.find("incidents", { gameId, status: "closed" }, { ...slice, descending: true }),
      ),
    );
    const contacts = await store.count("safetyContacts", { gameId });
    await views.page(ctx, "safety/incidents/list", {
      unclosed: await unclosedIn(store, gameId),
      closed,
      contacts,
      now: clock(),
    });
  });

  router.get(`${ALL}/live`, gameStaff, async (ctx, { game }) => live.stream(ctx, unclosedTopic(web, game)));

  router.get("/games/:game/print/incidents", gameOrganiser, async (ctx, { game }) => {
    const incidents = await store.find("incidents", { gameId: game.id });
    const log = await describeIncidents(store, incidents);
    await views.page(ctx, "safety/incidents/print", { log, timelines: await timelinesOf(store, incidents) });
  });
}
