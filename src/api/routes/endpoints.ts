import { ok } from "neverthrow";
import { problemsIn } from "../../core/rules/refusal.ts";
import { withRouteSettings } from "../../core/rules/routes.ts";
import { newRoute } from "../../organise/games/defaults.ts";
import { addRoute, removeRoute, updateRoute } from "../../organise/routes/save-route.ts";
import { gameOrganiser, gameStaff } from "../../web/access.ts";
import { withRoute } from "../../web/record-access.ts";
import type { Web } from "../../web/web.ts";
import type { Endpoints } from "../endpoints.ts";
import { nothing } from "../fields.ts";
import { pageById, pageQuery } from "../paging.ts";
import { newRouteFields, routeAnswer, routeChanges, routeList, routeSettings, showRoute } from "./schemas.ts";

const ALL = "/api/games/:game/routes";
const ONE = `${ALL}/:route`;
const REFUSALS = [
  "name_missing",
  "too_long",
  "duplicate_route",
  "route_empty",
  "route_too_long",
  "route_checkpoint_unknown",
  "too_many_classes",
  "number_out_of_range",
  "year_out_of_range",
] as const;

export function routeEndpoints(api: Endpoints, web: Web): void {
  api.get(
    ALL,
    {
      id: "listRoutes",
      summary: "List routes, in order of entry",
      access: gameStaff,
      input: pageQuery,
      answer: routeList,
    },
    async ({ game }, query) => {
      const { items, next } = await pageById(query, (page) =>
        web.store.find("routes", { gameId: game.id }, page),
      );
      return ok({ items: items.map((route) => showRoute(route, game)), next });
    },
  );

  api.create(
    ALL,
    {
      id: "createRoute",
      summary: "Add a route",
      access: gameOrganiser,
      input: newRouteFields,
      answer: routeAnswer,
      refusals: [...REFUSALS, "too_many_routes"],
      problemsWith: (fields, visitor) =>
        problemsIn(withRouteSettings(visitor, newRoute({ gameId: visitor.game.id }), routeSettings(fields))),
    },
    async ({ staff, game }, input) =>
      (await addRoute(web, staff, game.id, routeSettings(input))).map((route) => showRoute(route, game)),
  );

  api.get(
    ONE,
    {
      id: "readRoute",
      summary: "Read a route",
      access: withRoute(gameStaff),
      input: nothing,
      answer: routeAnswer,
    },
    async ({ game, route }) => ok(showRoute(route, game)),
  );

  api.patch(
    ONE,
    {
      id: "updateRoute",
      summary: "Change a route",
      access: withRoute(gameOrganiser),
      input: routeChanges,
      answer: routeAnswer,
      refusals: REFUSALS,
      problemsWith: (fields, visitor) =>
        problemsIn(withRouteSettings(visitor, visitor.route, routeSettings(fields))),
    },
    async ({ staff, game, route }, changes) =>
      (await updateRoute(web, staff, route, routeSettings(changes))).map((saved) => showRoute(saved, game)),
  );

  api.delete(
    ONE,
    {
      id: "deleteRoute",
      summary: "Remove a route that nobody is on",
      access: withRoute(gameOrganiser),
      refusals: ["route_in_use"],
    },
    ({ staff, route }) => removeRoute(web, staff, route),
  );
}
