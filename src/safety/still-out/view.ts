import { DateTime } from "luxon";
import { ok } from "neverthrow";
import type { Checkpoint, Game, Player } from "../../core/records/games.ts";
import { OPEN_LAPS } from "../../core/rules/itinerary.ts";
import { readLocalTime } from "../../core/rules/local-time.ts";
import type { Outcome } from "../../core/rules/refusal.ts";
import type { Scorecard } from "../../core/rules/scoring.ts";
import { bibKey, searchTerms } from "../../core/rules/search.ts";
import { lastSighting, type Sighting } from "../../core/rules/sightings.ts";
import { tidy } from "../../core/rules/text.ts";
import {
  type Concern,
  isOverdue,
  mostPressingFirst,
  type Whereabouts,
} from "../../core/rules/whereabouts.ts";
import { remarksOn } from "../../core/wording/flags.ts";
import type { Results } from "../../platform/scoreboard/scoreboard.ts";
import { survey } from "../../platform/scoreboard/survey.ts";
import type { InGame } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { type Address, PAGE_SIZE, pageOf } from "../../web/paging.ts";
import { pageNumber, query } from "../../web/request.ts";
import type { Web } from "../../web/web.ts";
import { unclosedIn } from "../incidents/view.ts";
import { legOf, legsOf } from "./legs.ts";

const STATES: Readonly<Record<Concern, string>> = {
  seen_since_withdrawing: "Withdrawn, but seen since",
  on_course: "On the course",
  finished_elsewhere: "Has every checkpoint, but is not known to be home",
  ended_short: "At the end, but not finished",
  never_seen: "Not seen yet",
};

/** Which part of the page someone has asked for. */
export interface View {
  gameId: string;
  organiser: boolean;
  show: "withdrawn" | undefined;
  leg: string;
  q: string;
  page: number;
  /** The moment asked about. Null is now. */
  at: number | null;
}

interface Row {
  player: Player;
  state: string;
  route: string | undefined;
  lastSeen: Sighting | undefined;
  remarks: string[];
  /** The checkpoints without which they are not a finisher. */
  lacks: string[];
  expected?: Whereabouts["expected"];
  dueAt?: number | null;
  overdue?: boolean;
}

/** As the page's form sends it, in the game's zone, or as the API takes it, with an offset. */
export function readMoment(ctx: Context, { timeZone }: Game): Outcome<number | null> {
  // An unescaped plus in an address arrives as a space.
  const typed = query(ctx, "at").replace(/(:\d\d(?:\.\d+)?) (\d\d:?\d\d)$/, "$1+$2");
  const exact = /T.*(?:Z|[+-]\d\d:?\d\d)$/.test(typed) ? DateTime.fromISO(typed) : undefined;
  return exact?.isValid ? ok(exact.toMillis()) : readLocalTime(typed, timeZone, { field: "at" });
}

export function readView(ctx: Context, { game, staff }: InGame, at: number | null = null): View {
  return {
    at,
    gameId: game.id,
    organiser: staff.role === "organiser",
    show: query(ctx, "show") === "withdrawn" ? "withdrawn" : undefined,
    leg: query(ctx, "leg"),
    q: tidy(query(ctx, "q")),
    page: pageNumber(ctx),
  };
}

export function addressOf({ gameId, show, leg, q, at }: View): Address {
  const moment = at === null ? undefined : new Date(at).toISOString();
  return { path: `/games/${gameId}/still-out`, query: { show, leg, q, at: moment } };
}

/** What the templates get. */
export async function pageData({ store, clock }: Web, results: Results, view: View): Promise<object> {
  const now = view.at ?? clock();
  const { game, course, cards } = results;
  const found = await survey(results, view.at ?? undefined);
  const { out, home, withdrawn, finishMarked } = found;
  const legs = await legsOf(store, results, found, now);
  const itineraries = [...new Set(cards.map(({ itinerary }) => itinerary))];
  const matches = matcher(view.q);
  const chosen: (Whereabouts | Scorecard)[] = view.show
    ? withdrawn.filter(matches).sort((a, b) => (a.player.sortKey < b.player.sortKey ? -1 : 1))
    : mostPressingFirst(
        out.filter((each) => matches(each.card) && (view.leg === "" || legOf(each) === view.leg)),
        now,
      );
  const list = pageOf(chosen.length, view.page, PAGE_SIZE, addressOf(view));
  return {
    view,
    game,
    now,
    base: addressOf(view).path,
    moment: { at: addressOf(view).query.at },
    counts: {
      all: cards.length,
      out: out.length,
      overdue: legs.reduce((total, leg) => total + leg.overdue, 0),
      home,
      withdrawn: withdrawn.length,
      neverStarted: legs[0]?.out,
    },
    unclosed: view.at === null ? await unclosedIn(store, game.id) : [],
    legs,
    busiest: Math.max(1, ...legs.map((leg) => leg.out)),
    finishMarked,
    hasRoutes: results.routes.length > 0,
    openLaps: itineraries.some(({ laps }) => laps === OPEN_LAPS),
    list,
    rows: chosen.slice(list.offset, list.offset + list.limit).map((each) => rowOf(course, each, now)),
  };
}

function matcher(search: string): (card: Scorecard) => boolean {
  const terms = searchTerms(search);
  const bib = bibKey(search);
  return ({ player }) => player.bibKey === bib || terms.every((term) => player.searchText.includes(term));
}

function rowOf(course: readonly Checkpoint[], person: Whereabouts | Scorecard, now: number): Row {
  const card = "card" in person ? person.card : person;
  const lastSeen = lastSighting(card.visits);
  const row = {
    player: card.player,
    route: card.itinerary.route?.name,
    lastSeen,
    remarks: lastSeen ? remarksOn(lastSeen) : [],
    lacks: [],
  };
  if (!("card" in person)) return { ...row, state: "Withdrawn" };
  const { concern, next, expected, dueAt } = person;
  const lacking = concern === "ended_short" ? course.filter(({ id }) => card.score.missed.includes(id)) : [];
  const lacks = lacking.map(({ name }) => name);
  const state = concern === "on_course" && next ? `Heading for ${next.name}` : STATES[concern];
  return { ...row, state, lacks, expected, dueAt, overdue: isOverdue(person, now) };
}
