// Adds to the plan for each player what their answers mean in this game.
import type { Player, Route } from "../../core/records/games.ts";
import { type Contest, termsOf } from "../../core/rules/itinerary.ts";
import { routeChooser } from "../../core/rules/routes.ts";
import { inTurns } from "../../platform/in-turns.ts";
import type { Entry } from "./entries.ts";
import { ENTERED, type Entered, planImport, type Step } from "./plan.ts";
import { namedRoutes, planRoutes, type RouteChoice, type RoutePlan } from "./route-plan.ts";
import { StartPlan } from "./start-plan.ts";

/** What the organiser said in the preview about fitting the file to the game. */
export interface Fitting {
  route: RouteChoice;
  /** As a date field gives it, or empty. */
  day: string;
}

export const AS_OFFERED: Fitting = { route: () => "", day: "" };

export interface Plan {
  steps: Step[];
  routes: RoutePlan;
  /** Those to be created, each of which somebody will be on. */
  newRoutes: Route[];
  starts: StartPlan;
}

export async function planRoster(
  entries: readonly Entry[],
  contest: Contest,
  players: readonly Player[],
  fitting: Fitting,
  now: number,
): Promise<Plan> {
  const steps = await planImport(entries, players, contest.game.sharedPhones);
  const taken = steps.filter(({ fate }) => fate !== "leftOut");
  const routes = await planRoutes(taken, contest, fitting.route);
  const starts = new StartPlan(contest, players, fitting.day, now);
  const routeFor = routeChooser(contest.routes);
  await inTurns(taken, (step) => {
    const { route: name = "", start: typed = "", ...asGiven } = step.answers;
    const { before } = step;
    const unnamed = routeFor({ routeId: before?.routeId, class: asGiven.class });
    const route = routes.named.get(name)?.route ?? contest.routes.find(({ id }) => id === unnamed);
    const start = step.start && starts.instantOf(step.start, termsOf(contest.game, route).startsAt);
    const entered: Entered = { ...asGiven };
    if (route) entered.routeId = route.id;
    if (start?.isOk()) entered.startsAt = start.value;
    if (start?.isErr()) step.warnings.push({ reason: start.error, values: { typed } });
    step.entered = entered;
    if (before && ENTERED.some((key) => key in entered && entered[key] !== before[key]))
      step.fate = "updated";
  });
  const newRoutes = namedRoutes(routes).flatMap(
    ({ outcome, route }) => (outcome === "created" && route) || [],
  );
  return { steps, routes, newRoutes, starts };
}
