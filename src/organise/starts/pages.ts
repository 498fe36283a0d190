import { ok } from "neverthrow";
import type { Game } from "../../core/records/games.ts";
import { groupBy } from "../../core/rules/groups.ts";
import { readLocalTime, toLocalInput } from "../../core/rules/local-time.ts";
import { classesAmong } from "../../core/rules/players.ts";
import { andThen, type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { wholeNumberIn } from "../../core/rules/text.ts";
import { WHOLE_COURSE } from "../../core/wording/results.ts";
import { gameOrganiser, type InGame } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { pageAmong } from "../../web/paging.ts";
import { seeOther } from "../../web/redirect.ts";
import { fields, pageNumber, query } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { giveStarts, spanOf } from "./give-starts.ts";
import { startList } from "./view.ts";

export function startPages(router: Router, web: Web): void {
  const { store, views } = web;

  async function show(ctx: Context, visitor: InGame, form: object, refusals?: Refusal[]): Promise<void> {
    const starters = await startList(store, visitor);
    const list = pageAmong(starters, ctx.path, pageNumber(ctx));
    const classes = classesAmong(starters.map(({ player }) => player)).map(([, name]) => [name, name]);
    await views.page(ctx, "organise/starts/page", { routes: visitor.routes, classes, list, form }, refusals);
  }

  router.get("/games/:game/starts", gameOrganiser, (ctx, visitor) => {
    const { startsAt, timeZone } = visitor.game;
    return show(ctx, visitor, { firstAt: toLocalInput(startsAt, timeZone), waveSize: 1 });
  });

  router.post("/games/:game/starts", gameOrganiser, async (ctx, visitor) => {
    const { staff, game } = visitor;
    const form = fields(ctx, "route", "class", "firstAt", "intervalSeconds", "waveSize", "clear");
    const first = form.clear ? ok(null) : readFirstStart(form.firstAt ?? "", game);
    const draw = {
      intervalSeconds: wholeNumberIn(form.intervalSeconds),
      waveSize: wholeNumberIn(form.waveSize) ?? 1,
    };
    const given = await andThen(first, (firstAt) =>
      giveStarts(web, staff, game.id, { routeId: form.route, class: form.class }, { ...draw, firstAt }),
    );
    if (given.isErr()) return show(ctx, visitor, form, given.error);
    seeOther(ctx, ctx.path, `Done: ${spanOf(given.value, game)}.`);
  });

  router.get("/games/:game/print/starts", gameOrganiser, async (ctx, visitor) => {
    const starters = await startList(store, visitor);
    const byRoute = query(ctx, "by") === "route";
    const sections = [...groupBy(starters, ({ route }) => (byRoute ? (route?.name ?? WHOLE_COURSE) : ""))];
    await views.page(ctx, "organise/starts/print", { routes: visitor.routes, sections, byRoute });
  });
}

function readFirstStart(typed: string, { timeZone }: Game): Outcome<number> {
  const field = "firstAt";
  return readLocalTime(typed, timeZone, { field }).andThen((time) =>
    time === null ? refuse("first_start_missing", { field }) : ok(time),
  );
}
