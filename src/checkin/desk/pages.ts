import { mayWork } from "../../core/rules/roles.ts";
import { bibKey, looksLikeBib, MATCHES_ON_A_PAGE } from "../../core/rules/search.ts";
import { tidy } from "../../core/rules/text.ts";
import { courseOf } from "../../platform/look-ups/course.ts";
import { chooseDesk } from "../../platform/look-ups/current-desk.ts";
import type { Slice } from "../../platform/store/store.ts";
import { type AtDesk, anyStaff, deskStaff, findDesk } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { PAGE_SIZE, paged } from "../../web/paging.ts";
import { query } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import { noteContact } from "./contact.ts";
import { dueAt } from "./due.ts";
import { countsAt, FILTERS, playersAt } from "./list.ts";
import { deskTopic, keptAt, renderUpdate } from "./live-view.ts";
import { nextAt } from "./next-list.ts";
import type { DeskWeb } from "./row-view.ts";
import { type DeskRow, rowsFor } from "./row-view.ts";

export function deskPages(router: Router, web: DeskWeb): void {
  router.get("/", anyStaff, async (ctx, signedIn) => {
    const desk = await findDesk(ctx, web, signedIn);
    if (desk.isOk()) return showDesk(ctx, web, desk.value);
    return desk.error[0]?.reason === "no_desk" ? web.views.page(ctx, "checkin/desk/none") : desk;
  });

  router.get("/desk/:checkpoint/live", deskStaff, async (ctx, { game, checkpoint }) => {
    web.live.stream(ctx, deskTopic(web, { game, checkpoint }));
  });

  // An open desk asks for its rows whenever it may have missed something, and once a minute.
  router.get("/desk/:checkpoint/rows", deskStaff, async (ctx, { game, checkpoint }) => {
    const ids = query(ctx, "ids")
      .split(",")
      .filter((id) => id !== "");
    await noteContact(web, { game, checkpoint });
    ctx.body = await renderUpdate(web, { game, checkpoint }, ids, { withKept: true });
    ctx.type = "html";
  });
}

async function showDesk(ctx: Context, web: DeskWeb, desk: AtDesk): Promise<void> {
  const { store, views } = web;
  const { staff, game, checkpoint } = desk;
  const filter = FILTERS.find((name) => name === query(ctx, "filter"));
  const [q, team] = [tidy(query(ctx, "q")), query(ctx, "team")];
  const isSearch = q !== "" || team !== "";
  if (query(ctx, "checkpoint") !== "") await chooseDesk(store, desk, checkpoint.id);
  await noteContact(web, desk);
  const due = await dueAt(store, desk);
  const load = async (slice: Slice): Promise<DeskRow[]> => {
    const players =
      isSearch || filter
        ? await playersAt(store, due, { q, team, filter: filter ?? "all" }, slice)
        : await nextAt(store, due, await web.lineups.at(checkpoint), web.clock(), slice);
    return rowsFor(web, due, players);
  };
  const list = await paged(ctx, load, q === "" ? PAGE_SIZE : MATCHES_ON_A_PAGE);
  const listed = {
    q,
    shown: isSearch ? "" : (filter ?? "next"),
    mayBeBib: looksLikeBib(q) && list.items.every(({ player }) => player.bibKey !== bibKey(q)),
    checkpoint,
    list,
    teams: isSearch ? teamsAmong(list.items) : [],
    counts: await countsAt(store, due),
  };
  // Some apps' browsers put their own name in this header, on every request.
  if (ctx.get("X-Requested-With") === "desk") {
    ctx.body = views.fragment("checkin/desk/list", {
      ...listed,
      game,
      me: staff,
      csrf: desk.session.csrf,
      here: ctx.url,
    });
    ctx.type = "html";
    return;
  }
  const choices = (await courseOf(store, game.id)).filter(({ id }) => mayWork(staff, id));
  const kept = await keptAt(store, checkpoint);
  await views.page(ctx, "checkin/desk/desk", { ...listed, choices, routes: due.routes, kept });
}

/** The teams to offer a single tap for, once a search has narrowed the list to a few. */
function teamsAmong(rows: readonly DeskRow[]): [key: string, name: string][] {
  const teams = new Map(
    rows.flatMap(({ player: { teamKey, team } }) => (teamKey && team ? [[teamKey, team] as const] : [])),
  );
  return teams.size <= 3 ? [...teams] : [];
}
