/** What an entry form asks besides who somebody is. None of them can leave a row out. */
export const ANSWERS = [
  "class",
  "route",
  "club",
  "start",
  "emergencyName",
  "emergencyPhone",
  "notes",
] as const;
export type Answer = (typeof ANSWERS)[number];

export const ROLES = [
  "name",
  "first",
  "last",
  "phone",
  "bib",
  "team",
  "locale",
  ...ANSWERS,
  "status",
] as const;
export type Role = (typeof ROLES)[number];

/** What a column is read as. */
export interface Use {
  role: Role;
  /**
   * Which of a row's players it describes, from 1. A team, a route, a start and the first language hold for all,
   * and so does a status unless its heading names a player.
   */
  player: number;
}

/** A use for each column, or null where it is not read. */
export type Mapping = readonly (Use | null)[];

/** Why a column is left unread until the organiser says what it is. */
export type Doubt = "whosePhone" | "countsRows";

export function isName(role: string | undefined): boolean {
  return role === "name" || role === "first" || role === "last";
}

export function playersAcross(mapping: Mapping): number {
  return Math.max(1, ...mapping.map((use) => use?.player ?? 1));
}

/** As a spreadsheet labels it: A, B … Z, AA. */
export function columnLetter(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnLetter(Math.floor(index / 26) - 1) + letter;
}

export const LABELS: Readonly<Record<Role, string>> = {
  name: "Name",
  first: "First name",
  last: "Last name",
  phone: "Phone",
  bib: "Bib",
  team: "Team",
  locale: "Language",
  class: "Class",
  route: "Route",
  club: "Club",
  start: "Start time",
  emergencyName: "Emergency contact",
  emergencyPhone: "Emergency phone",
  notes: "Medical notes",
  status: "Cancelled or not",
};

export function isShared(role: Role): boolean {
  return ["team", "route", "start", "status"].includes(role);
}

export function describeUse({ role, player }: Use, severalPlayers: boolean): string {
  return severalPlayers && !isShared(role) ? `${LABELS[role]} of player ${player}` : LABELS[role];
}
