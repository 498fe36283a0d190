import type { Checkpoint, Game } from "../../core/records/games.ts";
import type { Contest } from "../../core/rules/itinerary.ts";
import { classesAmong, groupKey } from "../../core/rules/players.ts";
import { initialsOf, isHunt, withoutPhones } from "../../core/rules/public-names.ts";
import { type Field, type RankedBy, within } from "../../core/rules/standings.ts";
import { routeName } from "../../core/wording/results.ts";
import type { Ranking } from "../../platform/scoreboard/scoreboard.ts";
import type { Site } from "../../platform/services.ts";
import type { Context } from "../../web/context.ts";
import type { Address } from "../../web/paging.ts";
import { pageNumber, query } from "../../web/request.ts";

/** In an address, the route of those who have none. */
const COURSE = "course";

/** Which standings someone is looking at, and how. */
export interface View extends Field {
  gameId: string;
  /** The key that the public came by. Null for staff. */
  publicKey: string | null;
  by: RankedBy;
  /** A projector can also turn the pages by itself. */
  mode: "page" | "projector" | "turning";
  page: number;
}

export function readView(ctx: Context, gameId: string, publicKey: string | null): View {
  const mode = (["projector", "turning"] as const).find((each) => each === query(ctx, "view")) ?? "page";
  const route = query(ctx, "route");
  return {
    gameId,
    publicKey,
    by: query(ctx, "by") === "team" ? "team" : "player",
    routeId: route === COURSE ? null : route || undefined,
    classKey: groupKey(query(ctx, "class")) || undefined,
    mode,
    page: pageNumber(ctx),
  };
}

export function addressOf({ gameId, publicKey, by, mode, routeId, classKey }: View): Address {
  return {
    path: publicKey === null ? `/games/${gameId}/standings` : `/standings/${publicKey}`,
    query: {
      by: by === "team" ? by : undefined,
      route: routeId === null ? COURSE : routeId,
      class: classKey,
      view: mode === "page" ? undefined : mode,
    },
  };
}

export function publicUrl(site: Site, { publicKey }: Game): string | undefined {
  return publicKey === null ? undefined : `${site.publicUrl}/standings/${publicKey}`;
}

/** What those who are looking may be told. */
export interface Disclosure {
  name(name: string): string;
  checkpoint(checkpoint: Checkpoint): string;
}

export function disclosureFor({ game, course }: Contest, { publicKey, mode }: View): Disclosure {
  const numbered = (publicKey !== null || mode !== "page") && isHunt(course);
  const places = new Map(
    course.map(({ id, name }, n) => [id, numbered ? `no. ${n + 1}` : withoutPhones(name)]),
  );
  return {
    name: publicKey !== null && game.initialsOnly ? initialsOf : withoutPhones,
    checkpoint: ({ id }) => places.get(id) ?? "",
  };
}

export interface Tab {
  label: string;
  query: Address["query"];
  current: boolean;
}

/** The routes that have players, and the classes on the route that is shown. A game with none has no tabs. */
export function tabsOf({ routes, entrants }: Ranking, view: View): { routes: Tab[]; classes: Tab[] } {
  const routeTab = (label: string, routeId: Field["routeId"]): Tab => {
    const { query } = addressOf({ ...view, routeId, classKey: undefined });
    return { label, query, current: routeId === view.routeId };
  };
  const classTab = ([classKey, name]: [string | undefined, string]): Tab => {
    const { query } = addressOf({ ...view, classKey });
    return { label: name, query, current: classKey === view.classKey };
  };
  const run =
    routes.length > 0 ? [...new Map(entrants.map(({ routeId, itinerary }) => [routeId, itinerary]))] : [];
  // A phone number in the wrong column would show in its tab's address.
  const classes = classesAmong(within(entrants, { routeId: view.routeId })).filter(
    ([, name]) => withoutPhones(name) === name,
  );
  return {
    routes:
      run.length > 1
        ? [routeTab("All routes", undefined), ...run.map(([id, each]) => routeTab(routeName(each), id))]
        : [],
    classes: classes.length > 0 ? [classTab([undefined, "All classes"]), ...classes.map(classTab)] : [],
  };
}
