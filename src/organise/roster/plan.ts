import type { Player } from "../../core/records/games.ts";
import { EMERGENCY_FIELDS } from "../../core/rules/emergency.ts";
import type { PlayerDetails } from "../../core/rules/players.ts";
import { fold } from "../../core/rules/text.ts";
import { inTurns } from "../../platform/in-turns.ts";
import type { Entry } from "./entries.ts";
import { KnownPlayers } from "./known-players.ts";

export type Fate = "added" | "updated" | "unchanged" | "leftOut";

/** What importing does with one entry. Its `details` are the player's as they will be. */
export interface Step extends Entry {
  fate: Fate;
  /** The player whom it turned out to be. */
  before: Player | undefined;
  /** Only what the row gives, since an empty cell erases nothing. `planRoster` fills it in. */
  entered: Entered;
}

export const ENTERED = ["routeId", "class", "club", "startsAt", ...EMERGENCY_FIELDS] as const;
export type Entered = Partial<Pick<Player, (typeof ENTERED)[number]>>;

export const DETAILS = ["name", "phone", "bib", "team", "locale"] as const;

type Clue = (row: PlayerDetails, known: KnownPlayers, answers: Entry["answers"]) => (Player | undefined)[];

/** Surest first. Each is tried on the whole file before the next, so swapped bibs follow their owners. */
const CLUES: readonly Clue[] = [
  (row, known) =>
    [known.withPhone(row), known.withBib(row)].filter(
      (player) => player && fold(player.name) === fold(row.name),
    ),
  (row, known) => [known.withPhone(row)],
  (row, known) => [known.withBib(row)],
  (row, known, { class: entered = null, club = null }) =>
    known
      .withName(row)
      .filter((player) => sameDetails(player, row) && player.class === entered && player.club === club),
  (row, known) => known.withName(row).filter((player) => sameDetails(player, row)),
  (row, known) =>
    known.withName(row).filter((player) => onlyNameCanTell(player, row) && player.team === row.team),
  (row, known) => known.withName(row).filter((player) => onlyNameCanTell(player, row)),
];

/** Decides, for each entry, whom it adds or updates. Players who are not in the file are left alone. */
export async function planImport(
  entries: readonly Entry[],
  players: readonly Player[],
  sharedPhones = false,
): Promise<Step[]> {
  const known = await KnownPlayers.of(players, sharedPhones);
  const steps: Step[] = [];
  await inTurns(entries, (entry) => {
    const fate = entry.problems.length > 0 ? "leftOut" : "added";
    steps.push({ ...entry, fate, before: undefined, entered: {} });
  });
  for (const clue of CLUES) {
    const unmatched = steps.filter(({ fate }) => fate === "added");
    await inTurns(unmatched, (step) => update(step, known.claim(clue(step.details, known, step.answers))));
  }
  await leaveOutClashes(steps, known);
  await inTurns(steps, (step) => {
    step.warnings = warningsFor(step, known);
  });
  return steps;
}

export function sameDetails(a: PlayerDetails, b: PlayerDetails): boolean {
  return DETAILS.every((detail) => a[detail] === b[detail]);
}

function onlyNameCanTell(a: PlayerDetails, b: PlayerDetails): boolean {
  return (a.phone === null || b.phone === null) && (a.bib === null || b.bib === null);
}

/** An empty cell erases nothing: the file may be older than what was typed in since. */
function update(step: Step, player: Player | undefined): void {
  if (!player) return;
  const { name, phone, bib, team, locale } = step.details;
  // A spreadsheet turns 007 into 7, which is no correction.
  const lostZeros = player.bib?.replace(/^0+/, "") === bib;
  step.before = player;
  step.details = {
    name,
    phone: phone ?? player.phone,
    bib: lostZeros ? player.bib : (bib ?? player.bib),
    team: team ?? player.team,
    locale: locale ?? player.locale,
  };
  step.fate = sameDetails(player, step.details) ? "unchanged" : "updated";
}

/** A row may take another player's number or bib only if that player's own row gives it up. */
async function leaveOutClashes(steps: readonly Step[], known: KnownPlayers): Promise<void> {
  const queue = steps.filter(({ fate }) => fate === "added" || fate === "updated");
  const changing = new Map(queue.map((step) => [step.before, step]));
  const dependents = new Map<Step, Step[]>();
  const unique = [
    { reason: "duplicate_phone", holderOf: (row: PlayerDetails) => known.withPhone(row) },
    { reason: "duplicate_bib", holderOf: (row: PlayerDetails) => known.withBib(row) },
  ] as const;
  await inTurns(queue, (step) => {
    if (step.fate === "leftOut") return;
    for (const { reason, holderOf } of unique) {
      const holder = holderOf(step.details);
      if (!holder || holder === step.before) continue;
      const own = changing.get(holder);
      if (own?.fate === "updated" && holderOf(own.details) !== holder)
        dependents.set(own, [...(dependents.get(own) ?? []), step]);
      else
        step.problems = [...step.problems, { reason, values: { name: holder.name, bib: holder.bib ?? "" } }];
    }
    if (step.problems.length === 0) return;
    step.fate = "leftOut";
    // Its player now keeps what other rows were counting on, so they are looked at again.
    queue.push(...(dependents.get(step) ?? []));
  });
}

function warningsFor(
  { details, fate, before, problems, warnings }: Step,
  known: KnownPlayers,
): Step["warnings"] {
  if (fate === "leftOut") {
    const player =
      problems[0]?.reason === "cancelled" && (known.withPhone(details) ?? known.withBib(details));
    return player && !player.withdrawn && known.isFree(player) ? [{ reason: "still_playing" }] : [];
  }
  // It may be the same player, under another spelling.
  const sharer = fate === "added" ? known.onPhone(details) : undefined;
  return [
    ...warnings,
    ...(sharer && known.isFree(sharer)
      ? [{ reason: "shares_phone", values: { name: sharer.name } } as const]
      : []),
    ...(details.phone === null ? [{ reason: "phone_not_given" } as const] : []),
    ...(fate === "added" && known.withName(details).length > 0 ? [{ reason: "namesake" } as const] : []),
    ...(before && sharesOnlyBib(before, details) ? [{ reason: "takes_over" } as const] : []),
  ];
}

/** A bib may have been handed on, or be no more than the row's number in another file. */
function sharesOnlyBib(before: PlayerDetails, after: PlayerDetails): boolean {
  return fold(before.name) !== fold(after.name) && before.phone !== after.phone;
}
