import type { Refusal } from "../../core/rules/refusal.ts";
import { wholeNumberIn } from "../../core/rules/text.ts";
import { contactsOf } from "../../messaging/numbers/known.ts";
import { gameOrganiser, type InGame } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { PAGE_SIZE, pageOf } from "../../web/paging.ts";
import { good, type Notice, seeOther, stepDone } from "../../web/redirect.ts";
import { fields, pageNumber } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { matchesOf } from "./filter.ts";
import { filterFields } from "./filters-view.ts";
import { describeBibs, type GivenBibs, giveBibs } from "./give-bibs.ts";
import { listAddress, listPage, placeInList, readFilter } from "./list-form.ts";
import { Summaries } from "./summaries.ts";

const NUMBERS_NAMED = 10;

export function playerListPages(router: Router, web: Web): void {
  const { store, views } = web;
  const summaries = new Summaries(web);

  async function show(
    ctx: Context,
    { game, routes }: InGame,
    page: number,
    form: object = {},
    refusals?: Refusal[],
  ): Promise<void> {
    const filter = readFilter(ctx);
    const isFiltered = Object.values(filter).some(Boolean);
    const summary = await summaries.of(game.id);
    const matches = await matchesOf(store, game.id, filter);
    const list = pageOf(matches.count, page, PAGE_SIZE, { path: `/games/${game.id}/players`, query: filter });
    const players = await matches.slice(list);
    const data = {
      list: { ...list, items: await contactsOf(web, players) },
      shown: players.map(({ id }) => id),
      matching: matches.count,
      q: filter.q,
      isFiltered,
      filters: filterFields(summary, routes, filter),
      place: placeInList(filter, list.page),
      routes,
      routeNames: Object.fromEntries(routes.map(({ id, name }) => [id, name])),
      total: summary.total,
      withoutBib: summary.without.bib,
      unreached: !isFiltered && list.page === 1 && summary.unreached,
      hasClasses: summary.names.class.length > 0,
      hasEmergencyDetails: summary.hasEmergencyDetails,
      hasClubs: summary.names.club.length > 0,
      hasStarts: players.some(({ startsAt }) => startsAt !== null),
      form,
    };
    await views.page(ctx, "organise/players/list", data, refusals);
  }

  router.get("/games/:game/players", gameOrganiser, (ctx, visitor) => show(ctx, visitor, pageNumber(ctx)));

  router.post("/games/:game/bibs", gameOrganiser, async (ctx, visitor) => {
    const { staff, game } = visitor;
    const form = fields(ctx, "from");
    const given = await giveBibs(web, staff, game.id, wholeNumberIn(form.from));
    if (given.isErr()) return show(ctx, visitor, listPage(ctx), form, given.error);
    // Nobody is without one now, so that list would be empty.
    const isSpent = readFilter(ctx).without === "bib";
    seeOther(ctx, isSpent ? `/games/${game.id}/players` : listAddress(ctx, game.id), noticeOf(given.value));
  });
}

function noticeOf(given: GivenBibs): Notice {
  const { players, passedOver } = given;
  if (players.length === 0) return good("Everyone has a bib already.");
  const text = `Gave bibs to ${describeBibs(given)}.`;
  if (passedOver.length === 0) return stepDone(text);
  const numbers = passedOver.slice(0, NUMBERS_NAMED).join(", ");
  const more = passedOver.length > NUMBERS_NAMED ? " and more" : "";
  return {
    text: `${text} Left out ${numbers}${more}, which marshals have seen on somebody already: see Unknown bibs in Review.`,
    tone: "warning",
  };
}
