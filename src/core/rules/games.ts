import { isSupportedCountry } from "libphonenumber-js/max";
import { IANAZone } from "luxon";
import { err, ok } from "neverthrow";
import { type Checkpoint, type Game, JOIN_QUESTIONS } from "../records/games.ts";
import { TERMS } from "./itinerary.ts";
import { readLocale } from "./players.ts";
import { coordinateProblems } from "./positions.ts";
import { postProblems, tidyAnswers } from "./posts.ts";
import { type Outcome, problemsIn, type Refusal, tooLong } from "./refusal.ts";
import { allowingRevisits, termProblems } from "./routes.ts";
import { MOST_MINUTES, MOST_POINTS, merge, nameProblems, rangeProblems, timeProblems } from "./settings.ts";
import { tidy, tidyLines } from "./text.ts";
import { DAY, MINUTE, SECOND } from "./time.ts";

export const GAME_SETTINGS = [
  "name",
  "timeZone",
  "country",
  "teamRule",
  "locale",
  "revisitSeconds",
  "graceMinutes",
  "publicMap",
  "trustPhones",
  "sharedPhones",
  "nameNext",
  "joinOpen",
  "joinAsks",
  "joinCountries",
  "joinCap",
  ...TERMS,
] as const;
export const CHECKPOINT_SETTINGS = [
  "name",
  "kind",
  "points",
  "required",
  "opensAt",
  "closesAt",
  "minMinutes",
  "maxMinutes",
  "clue",
  "latitude",
  "longitude",
  "unstaffed",
  "question",
  "answers",
  "radiusMetres",
] as const;

export type GameSettings = Pick<Game, (typeof GAME_SETTINGS)[number]>;
export type CheckpointSettings = Pick<Checkpoint, (typeof CHECKPOINT_SETTINGS)[number]>;

export const MOST_CHECKPOINTS = 500;
/** With the confirmation before it, a clue still fits in one long text. */
const LONGEST_CLUE = 500;
const MOST_ENTRIES = 100_000;

/** The game with these changes made. What is left undefined stays as it is. */
export function withGameSettings(before: Game, changes: Partial<GameSettings>): Outcome<Game> {
  const asked = merge(before, changes, GAME_SETTINGS);
  const timeZone = readTimeZone(asked.timeZone);
  const locale = readLocale(asked.locale);
  const game = {
    ...asked,
    name: tidy(asked.name),
    timeZone: timeZone ?? asked.timeZone,
    country: readCountry(asked.country),
    joinAsks: JOIN_QUESTIONS.filter((question) => asked.joinAsks.includes(question)),
    joinCountries: [...new Set(asked.joinCountries.map(readCountry))],
    locale: locale.unwrapOr(null),
  };
  const problems = nameProblems(game.name);
  if (timeZone === undefined) problems.push(mistyped("time_zone_unknown", "timeZone", asked.timeZone));
  if (!isSupportedCountry(game.country)) problems.push(mistyped("country_unknown", "country", asked.country));
  const unknown = game.joinCountries.find((country) => !isSupportedCountry(country));
  if (unknown !== undefined) problems.push(mistyped("country_unknown", "joinCountries", unknown));
  problems.push(...termProblems(game), ...problemsIn(locale));
  problems.push(
    ...rangeProblems("revisitSeconds", "The seconds between visits", game.revisitSeconds, 0, DAY / SECOND),
    ...rangeProblems("graceMinutes", "The minutes of grace", game.graceMinutes, 0, DAY / MINUTE),
    ...rangeProblems("joinCap", "The most players", game.joinCap, 1, MOST_ENTRIES),
  );
  return problems.length > 0 ? err(problems) : ok(allowingRevisits(game, []));
}

/** The checkpoint with these changes made. What is left undefined stays as it is. */
export function withCheckpointSettings(
  before: Checkpoint,
  changes: Partial<CheckpointSettings>,
): Outcome<Checkpoint> {
  const asked = merge(before, changes, CHECKPOINT_SETTINGS);
  const checkpoint = {
    ...asked,
    name: tidy(asked.name),
    clue: tidyLines(asked.clue ?? "") || null,
    question: tidy(asked.question ?? "") || null,
    answers: tidyAnswers(asked.answers),
  };
  const { opensAt, closesAt, minMinutes, maxMinutes } = checkpoint;
  const problems = [
    ...nameProblems(checkpoint.name),
    ...rangeProblems("points", "Points", checkpoint.points, 0, MOST_POINTS),
    ...timeProblems("opensAt", opensAt),
    ...timeProblems("closesAt", closesAt),
    ...rangeProblems("minMinutes", "The least minutes", minMinutes, 0, MOST_MINUTES),
    ...rangeProblems("maxMinutes", "The most minutes", maxMinutes, 1, MOST_MINUTES),
    ...tooLong("clue", "A clue", checkpoint.clue, LONGEST_CLUE),
    ...coordinateProblems(checkpoint),
    ...postProblems(checkpoint),
  ];
  if (opensAt !== null && closesAt !== null && closesAt <= opensAt)
    problems.push({ reason: "closes_before_opening", field: "closesAt" });
  if (minMinutes !== null && maxMinutes !== null && maxMinutes < minMinutes)
    problems.push({ reason: "most_below_least", field: "maxMinutes" });
  return problems.length > 0 ? err(problems) : ok(checkpoint);
}

function readCountry(typed: string): string {
  return tidy(typed).toUpperCase().replace(/^UK$/, "GB");
}

/** A zone's name in its usual capitals, however it was typed. */
export function readTimeZone(typed: string): string | undefined {
  const name = tidy(typed).replaceAll(" ", "_");
  if (name === "" || !IANAZone.isValidZone(name)) return undefined;
  const known = new Intl.DateTimeFormat("en", { timeZone: name }).resolvedOptions().timeZone;
  // Intl answers with a zone's oldest name, and nobody who chose Kyiv wants to read Kiev.
  return known.toLowerCase() === name.toLowerCase() ? known : name;
}

function mistyped(reason: Refusal["reason"], field: string, typed: string): Refusal {
  return { reason, field, values: { typed: typed.slice(0, 40) } };
}
