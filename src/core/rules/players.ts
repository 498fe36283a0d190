import { err, ok } from "neverthrow";
import type { Player, Route } from "../records/games.ts";
import type { EmergencyDetails } from "./emergency.ts";
import { type ParsedPhone, parsePhone } from "./phones.ts";
import { type Outcome, problemsIn, type Refusal, refuse, tooLong } from "./refusal.ts";
import { bareLetters, bibKey } from "./search.ts";
import { merge, timeProblems } from "./settings.ts";
import { spellingsOf } from "./spellings.ts";
import { fold, tidy } from "./text.ts";

const ENROLMENT = ["routeId", "class", "club", "startsAt", "status"] as const;

/** What a player is entered for, as against who they are. */
export type Enrolment = Pick<Player, (typeof ENROLMENT)[number]>;
export const NO_ENROLMENT: Enrolment = {
  routeId: null,
  class: null,
  club: null,
  startsAt: null,
  status: null,
};

/** A player as typed. */
export interface PlayerInput extends Partial<Enrolment & EmergencyDetails> {
  name: string;
  phone?: string | null;
  /** Must be said outright, so that a forgotten number is not found out at the first checkpoint. */
  noPhone?: boolean;
  bib?: string | null;
  team?: string | null;
  locale?: string | null;
}

export type PlayerDetails = Pick<Player, "name" | "phone" | "bib" | "team" | "locale">;
type Keys = "bibKey" | "teamKey" | "classKey" | "sortKey" | "searchText";

export interface ReadPlayer {
  /** As far as they could be read, so that clashes can be reported along with the other problems. */
  details: PlayerDetails;
  parsedPhone: ParsedPhone | undefined;
  problems: Refusal[];
}

export function readPlayer(input: PlayerInput, country: string): ReadPlayer {
  const name = tidy(input.name);
  const bib = readBib(input.bib);
  const team = tidy(input.team ?? "") || null;
  const phone = readPhone(input, country);
  const locale = readLocale(input.locale);
  const parsedPhone = phone.unwrapOr(undefined);
  const problems: Refusal[] = [
    ...(name === "" ? [{ reason: "name_missing", field: "name" } as const] : []),
    ...tooLong("name", "A name", name, 100),
    ...problemsIn(phone),
    ...bibProblems(bib),
    ...teamProblems(team),
    ...problemsIn(locale),
  ];
  const details = { name, phone: parsedPhone?.phone ?? null, bib, team, locale: locale.unwrapOr(null) };
  return { details, parsedPhone, problems };
}

const LONGEST_BIB = 20;

export function readBib(typed: string | null | undefined): string | null {
  return tidy(typed ?? "").replace(/^#\s*/, "") || null;
}

/** For what is to be kept as a bib, whatever it is. */
export function cutToBib(typed: string): string {
  return tidy((readBib(typed) ?? "").slice(0, LONGEST_BIB));
}

export function bibProblems(bib: string | null): Refusal[] {
  return tooLong("bib", "A bib", bib, LONGEST_BIB);
}

export function teamProblems(team: string | null): Refusal[] {
  return tooLong("team", "A team's name", team, 100);
}

export function readEnrolment(input: Partial<Enrolment>, routes: readonly Route[]): Outcome<Enrolment> {
  const asked = merge(NO_ENROLMENT, input, ENROLMENT);
  const entry = { ...asked, class: tidy(asked.class ?? "") || null, club: tidy(asked.club ?? "") || null };
  const problems = [
    ...tooLong("class", "A class", entry.class, 100),
    ...tooLong("club", "A club's name", entry.club, 100),
    ...timeProblems("startsAt", entry.startsAt),
  ];
  if (entry.routeId !== null && !routes.some(({ id }) => id === entry.routeId))
    problems.unshift({ reason: "route_unknown", field: "route" });
  return problems.length > 0 ? err(problems) : ok(entry);
}

function readPhone({ phone, noPhone }: PlayerInput, country: string): Outcome<ParsedPhone | undefined> {
  if (tidy(phone ?? "") === "") return noPhone ? ok(undefined) : refuse("phone_missing", { field: "phone" });
  if (noPhone) return refuse("phone_unwanted", { field: "phone" });
  return parsePhone(phone ?? "", country).mapErr((refusal) => [refusal]);
}

/** A language tag, in lower case. */
export function readLocale(typed: string | null | undefined): Outcome<string | null> {
  const tag = tidy(typed ?? "")
    .toLowerCase()
    .replaceAll("_", "-");
  if (tag === "") return ok(null);
  if (/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,2}$/.test(tag)) return ok(tag);
  return refuse("locale_invalid", { field: "locale", values: { typed: tag.slice(0, 40) } });
}

/** Teams, and classes, match whatever their case, accents or spacing. */
export function groupKey(name: string): string {
  return fold(tidy(name));
}

export function withKeys(player: Omit<Player, Keys>): Player {
  const bib = player.bib === null ? null : bibKey(player.bib);
  const team = player.team === null ? null : groupKey(player.team);
  const name = fold(player.name);
  return {
    ...player,
    bibKey: bib,
    teamKey: team,
    classKey: player.class ? groupKey(player.class) : null,
    // Bibs first, in numeric order; then those without one, by name.
    sortKey: bib === null ? `1${name}` : `0${bib.replace(/\d+/g, (digits) => digits.padStart(8, "0"))}`,
    searchText: searchTextOf(player),
  };
}

export function searchTextOf({ name, team, bib, phone }: Omit<PlayerDetails, "locale">): string {
  const key = bibKey(bib ?? "");
  const spellings = [...spellingsOf(name), ...spellingsOf(team ?? "")];
  return [...new Set([...spellings, `#${key}`, `#${bareLetters(key)}`, `${phone ?? ""}$`])].join("|");
}

/** As a notice names them. */
export function nameAndBib({ name, bib }: Pick<Player, "name" | "bib">): string {
  return bib === null ? name : `${name} (${bib})`;
}

/** Each class once, as its first entrant spelt it, in alphabetical order. */
export function classesAmong(
  players: readonly Pick<Player, "id" | "class" | "classKey">[],
): [key: string, name: string][] {
  const first = new Map<string, Pick<Player, "id" | "class">>();
  for (const player of players)
    if (player.classKey !== null && player.id <= (first.get(player.classKey) ?? player).id)
      first.set(player.classKey, player);
  const classes = [...first].map(([key, player]): [string, string] => [key, player.class ?? ""]);
  return classes.sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }));
}
