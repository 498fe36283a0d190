import { ok } from "neverthrow";
import type { Checkpoint } from "../../core/records/games.ts";
import { groupBy } from "../../core/rules/groups.ts";
import { positionOf } from "../../core/rules/positions.ts";
import { isHunt, withoutPhones } from "../../core/rules/public-names.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { lastSighting } from "../../core/rules/sightings.ts";
import { SECOND } from "../../core/rules/time.ts";
import { routeName } from "../../core/wording/results.ts";
import { bearsOnResults, type Results } from "../../platform/scoreboard/scoreboard.ts";
import type { Scoreboards } from "../../platform/scoreboard/scoreboards.ts";
import { survey } from "../../platform/scoreboard/survey.ts";
import type { Context } from "../../web/context.ts";
import { allowImagesFrom } from "../../web/headers.ts";
import type { Topic } from "../../web/live-channel.ts";
import { SentParts } from "../../web/live-parts.ts";
import type { Web } from "../../web/web.ts";
import { unclosedIn } from "../incidents/view.ts";
import { stationsOf } from "./diagram.ts";
import { drawMap, leftOut, type Pin } from "./drawing.ts";
import { groupsOf, itinerariesOf } from "./traffic.ts";

export interface MapView {
  gameId: string;
  /** The key that the public came by. They are shown neither incidents nor who is overdue. Null for staff. */
  publicKey: string | null;
}

async function mapData({ store, clock }: Web, results: Results, { publicKey }: MapView): Promise<object> {
  const { game, course, cards } = results;
  const now = clock();
  const forStaff = publicKey === null;
  const { out } = await survey(results);
  const unclosed = forStaff ? await unclosedIn(store, game.id) : [];
  const pins = unclosed.map(({ incident, checkpoint }): Pin => {
    const visits = cards.find(({ player }) => player.id === incident.playerId)?.visits ?? [];
    return {
      number: incident.number,
      position: positionOf(incident),
      near: checkpoint ?? lastSighting(visits)?.checkpoint,
    };
  });
  const overdueBy = forStaff ? now : undefined;
  const groups = groupsOf(out, overdueBy);
  const tracks = await store.find("tracks", { gameId: game.id });
  const itineraries = itinerariesOf(results, [...tracks, ...cards.map(({ player }) => player)]);
  const drawing = drawMap({ course, itineraries, tracks }, groups, pins);
  // A track alone says nothing of where anyone is.
  const isDiagram = !drawing?.markers.length;
  const byRoute = groupBy(isDiagram ? out : [], ({ card }) => card.player.routeId);
  const hunt = !forStaff && isHunt(course);
  const numberOf = ({ id }: Checkpoint): number => 1 + course.findIndex((each) => each.id === id);
  const routes = itineraries.map((itinerary) => {
    const own = groupsOf(byRoute.get(itinerary.route?.id ?? null) ?? [], overdueBy);
    return {
      name: routeName(itinerary),
      inOrder: itinerary.order === "fixed",
      stations: isDiagram ? stationsOf(itinerary, own, pins) : [],
    };
  });
  const marks = [
    ...(drawing ? [...drawing.markers, ...drawing.badges, ...drawing.pins] : []),
    ...routes.flatMap(({ stations }) => stations),
  ];
  return {
    game,
    now,
    forStaff,
    course,
    groups,
    drawing,
    isDiagram,
    unclosed,
    view: { publicKey },
    routes,
    undrawn: leftOut(marks, groups, pins),
    numberOf,
    nameOf: (checkpoint: Checkpoint) =>
      hunt ? `No. ${numberOf(checkpoint)}` : withoutPhones(checkpoint.name),
  };
}

async function resultsFor(boards: Scoreboards, { gameId, publicKey }: MapView): Promise<Results | undefined> {
  const results = await boards.of(gameId).results();
  const shown = publicKey === null || (results?.game.publicMap && results.game.publicKey === publicKey);
  return shown ? results : undefined;
}

export async function showMap(
  ctx: Context,
  web: Web,
  boards: Scoreboards,
  view: MapView,
): Promise<Outcome<void>> {
  const results = await resultsFor(boards, view);
  if (!results) return refuse("not_found");
  const { tiles } = web.site;
  if (tiles) allowImagesFrom(ctx, tiles.source);
  const page = { ...(await mapData(web, results, view)), tiles, gameName: withoutPhones(results.game.name) };
  return ok(await web.views.page(ctx, `safety/map/${view.publicKey === null ? "staff" : "public"}`, page));
}

export async function streamMap(
  ctx: Context,
  web: Web,
  boards: Scoreboards,
  view: MapView,
): Promise<Outcome<void>> {
  return (await resultsFor(boards, view))
    ? ok(web.live.stream(ctx, mapTopic(web, boards, view)))
    : refuse("not_found");
}

function mapTopic(web: Web, boards: Scoreboards, view: MapView): Topic {
  const key = `map:${JSON.stringify(view)}`;
  const sent = new SentParts();
  return {
    key,
    // People become overdue when nothing happens.
    refreshMs: view.publicKey === null ? 15 * SECOND : undefined,
    concerns: (change) =>
      change.gameId === view.gameId &&
      (bearsOnResults(change) || ["incidents", "tracks"].includes(change.table)),
    async render(changes) {
      const results = await resultsFor(boards, view);
      // Once these last words have gone out.
      if (!results) setImmediate(() => web.live.end(key));
      const data = results ? await mapData(web, results, view) : { withdrawn: true };
      return sent.news(
        ["figure", "facts"].map((part) => web.views.fragment(`safety/map/${part}`, data)),
        changes,
      );
    },
  };
}
