import { err, ok } from "neverthrow";
import type { Game } from "../records/games.ts";
import type { Entry } from "../records/phones.ts";
import { readEmergencyDetails } from "./emergency.ts";
import type { Contest } from "./itinerary.ts";
import { isFromAnyOf, mayBeMobile } from "./phones.ts";
import { readEnrolment, readPlayer } from "./players.ts";
import { type Outcome, problemsIn, type Refusal, refuse } from "./refusal.ts";
import { tidy } from "./text.ts";

export const JOIN_FIELDS = [
  "name",
  "phone",
  "consent",
  "team",
  "route",
  "class",
  "emergencyName",
  "emergencyPhone",
] as const;
export type JoinForm = Partial<Record<(typeof JOIN_FIELDS)[number], string>>;

/** A game with no routes has none to ask about. */
export function questionsOf({ game, routes }: Contest): Game["joinAsks"] {
  return game.joinAsks.filter((question) => question !== "route" || routes.length > 0);
}

export function unlessClosed({ joinOpen, finishedAt, joinCap }: Game, players: number): Outcome<void> {
  if (!joinOpen || finishedAt !== null) return refuse("join_closed");
  return players < joinCap ? ok() : refuse("join_full");
}

/** What the game does not ask for is not taken. A team and a class may be left empty. */
export function readEntry(
  contest: Contest,
  form: JoinForm,
  locale: string | null,
): Outcome<Entry & { phone: string }> {
  const { game, routes } = contest;
  const asked = questionsOf(contest);
  const own = readPlayer(
    { name: form.name ?? "", phone: form.phone, team: asked.includes("team") ? form.team : null, locale },
    game.country,
  );
  const routeId = (asked.includes("route") && form.route) || null;
  const enrolment = readEnrolment({ routeId, class: asked.includes("class") ? form.class : null }, routes);
  const contact = readEmergencyDetails(asked.includes("emergency") ? form : {}, game.country);
  const { bib: _, phone, ...details } = own.details;
  const problems = [...own.problems, ...numberProblems(game, phone), ...problemsIn(enrolment, contact)];
  if (asked.includes("route") && routeId === null) problems.push({ reason: "route_missing", field: "route" });
  for (const field of asked.includes("emergency") ? (["emergencyName", "emergencyPhone"] as const) : [])
    if (tidy(form[field] ?? "") === "") problems.push({ reason: "contact_missing", field });
  if (/^(|no|false|off|0)$/i.test(form.consent ?? ""))
    problems.push({ reason: "consent_missing", field: "consent" });
  if (problems.length > 0 || phone === null || enrolment.isErr() || contact.isErr()) return err(problems);
  const { emergencyName, emergencyPhone } = contact.value;
  return ok({ ...details, phone, routeId, class: enrolment.value.class, emergencyName, emergencyPhone });
}

function numberProblems({ country, joinCountries }: Game, phone: string | null): Refusal[] {
  if (phone === null) return [];
  if (!isFromAnyOf(phone, [country, ...joinCountries]))
    return [{ reason: "country_not_allowed", field: "phone" }];
  return mayBeMobile(phone) ? [] : [{ reason: "not_a_mobile", field: "phone" }];
}
