import type { Player } from "../records/games.ts";
import { type Contest, type Itinerary, itineraryOf } from "./itinerary.ts";
import type { Occasion } from "./stage.ts";
import { STEP_STATES, type Step, untilNone } from "./steps.ts";
import { DAY } from "./time.ts";

export const CHECKLIST_CODES = [
  "name",
  "checkpoints",
  "finish",
  "players",
  "routes",
  "phones",
  "bibs",
  "marshals",
  "safety_contact",
  "start",
  "rehearsal",
  "reset",
  "live",
  "cost",
  "print",
] as const;
export type Check = Step<(typeof CHECKLIST_CODES)[number]>;

/** A marshal finds anyone in a field this small by name. */
const MOST_WITHOUT_BIBS = 20;

export interface Preparations extends Occasion {
  contest: Contest;
  /** Which of these are still as a new installation has them. */
  asInstalled: { name: boolean; course: boolean };
  /** Those who have not withdrawn. */
  players: readonly Player[];
  /** The ids of the checkpoints that someone is given, and of those that someone is invited to. */
  staffed: ReadonlySet<string>;
  invited: ReadonlySet<string>;
  /** Those that can be texted. */
  safetyContacts: number;
  /** Someone has been checked in, even if that was undone or reset. */
  tried: boolean;
  /** How many arrivals a rehearsal has left. Zero once the game is under way, when a reset would take all. */
  leftOver: number;
  /** The game has not begun, though its start has gone by. */
  startMissed: boolean;
  /** Codes, texts and look-ups. */
  expected: number;
  aboveCap: boolean;
}

/** The rest builds on these, in this order: a roster is read in the game's country and zone. */
const GROUNDWORK: readonly Check["code"][] = ["name", "checkpoints", "players"];

/** What is left to do: the groundwork, then the most pressing, and printing last. What does not apply is left out. */
export function checklist(facts: Preparations, now: number): Check[] {
  const checks: Check[] = [
    ...(facts.asInstalled.name ? [{ code: "name", state: "todo" } as const] : []),
    ...courseChecks(facts),
    ...rosterChecks(facts),
    ...staffChecks(facts),
    ...dayChecks(facts, now),
  ];
  const rank = ({ code, state }: Check): number =>
    state !== "done" && GROUNDWORK.includes(code) ? -1 : STEP_STATES.indexOf(state);
  checks.sort((a, b) => rank(a) - rank(b));
  // Sheets and cards show the course, the roster and its bibs, and would have to be printed again.
  const printed: readonly Check["code"][] = [...GROUNDWORK, "finish", "routes", "bibs"];
  const waits = checks.some(({ code, state }) => state !== "done" && printed.includes(code));
  return [...checks, { code: "print", state: waits ? "waiting" : "ready" }];
}

/** With routes, the whole course is nobody's way round: whoever lacks a route is a problem of their own. */
function waysRound(contest: Contest): Itinerary[] {
  const ids = contest.routes.length > 0 ? contest.routes.map(({ id }) => id) : [null];
  return ids.map((id) => itineraryOf(contest, id));
}

function courseChecks({ contest, asInstalled, tried }: Preparations): Check[] {
  const count = contest.course.length;
  if (asInstalled.course && !tried) return [{ code: "checkpoints", state: "todo", count }];
  const checkpoints: Check = { code: "checkpoints", state: count > 0 ? "done" : "problem", count };
  // Whoever reaches the only checkpoint is home, marked or not.
  if (count < 2) return [checkpoints];
  const endless = waysRound(contest).filter(({ line }) => line?.kind !== "finish");
  const marked = contest.course.some(({ kind }) => kind === "finish");
  const about = marked ? endless.flatMap(({ route }) => route ?? []) : [];
  return [checkpoints, { code: "finish", state: endless.length > 0 ? "problem" : "done", about }];
}

function rosterChecks({ contest, players }: Preparations): Check[] {
  const count = players.length;
  if (count === 0) return [{ code: "players", state: contest.game.joinOpen ? "done" : "problem", count }];
  const without = (field: "routeId" | "phone" | "bib"): number =>
    players.filter((player) => player[field] === null).length;
  const checks: Check[] = [{ code: "players", state: "done", count }];
  if (contest.routes.length > 0) checks.push(untilNone("routes", without("routeId"), "problem"));
  checks.push(untilNone("phones", without("phone"), "todo"));
  if (without("bib") < count || count > MOST_WITHOUT_BIBS)
    checks.push(untilNone("bibs", without("bib"), "todo"));
  return checks;
}

function staffChecks({ contest, staffed, invited, safetyContacts }: Preparations): Check[] {
  const contact: Check = {
    code: "safety_contact",
    state: safetyContacts > 0 ? "done" : "todo",
    count: safetyContacts,
  };
  // An organiser can work one desk themselves.
  if (contest.course.length < 2) return [contact];
  const ways = waysRound(contest);
  const about = contest.course.filter(
    ({ id, unstaffed }) => !unstaffed && !staffed.has(id) && ways.some(({ sequence }) => sequence.has(id)),
  );
  const state = about.every(({ id }) => invited.has(id)) ? "todo" : "problem";
  return [{ ...untilNone("marshals", about.length, state), about }, contact];
}

function dayChecks(facts: Preparations, now: number): Check[] {
  const { contest, players, tried, leftOver, practice, startsAt, expected } = facts;
  const checks: Check[] = [];
  if (facts.startMissed) checks.push({ code: "start", state: "problem" });
  if (contest.course.length > 0 && (players.length > 0 || contest.game.joinOpen))
    checks.push({ code: "rehearsal", state: tried ? "done" : "todo" });
  if (leftOver > 0) checks.push({ code: "reset", state: "problem", count: leftOver });
  const isNear = startsAt !== null && Math.abs(startsAt - now) < DAY;
  checks.push({ code: "live", state: practice ? (isNear ? "problem" : "todo") : "done" });
  if (contest.course.length > 0 && expected > 0)
    checks.push({ code: "cost", state: facts.aboveCap ? "problem" : "note", count: expected });
  return checks;
}
