import { type PlayerDetails, readPlayer } from "../../core/rules/players.ts";
import type { Refusal } from "../../core/rules/refusal.ts";
import { bibKey } from "../../core/rules/search.ts";
import { tidy } from "../../core/rules/text.ts";
import type { SheetRow } from "../files/sheet.ts";
import { type Answers, answersReader, type ReadAnswers } from "./answers.ts";
import { languageTag } from "./cells/language.ts";
import { isPlaceholder } from "./cells/looks.ts";
import { choosePhone } from "./cells/phone-cell.ts";
import type { Start } from "./cells/start.ts";
import { playersAcross } from "./columns/column.ts";
import type { Layout } from "./columns/layout.ts";
import { phoneKey } from "./known-players.ts";
import { markReader, type PlayerCells, playerReader } from "./player-cells.ts";

/** One player on one row, or a row that holds none. With any problem, it is left out. */
export interface Entry {
  row: number;
  cells: string[];
  details: PlayerDetails;
  answers: Answers;
  start?: Start;
  /** The phone cell as it was written, if the number had to be repaired or picked out. */
  repairedFrom: string | null;
  problems: Refusal[];
  warnings: Refusal[];
}

const NORWEGIAN = "no";
/** A start list keeps places free for late entries. */
const VACANT = /^(va[ck]ante?|vacancy)( \1| \d+)?$/i;
const FOOTER =
  /^(?:(?:grand |sub)?totals?|gesamt|summe|insgesamt)\b(?: \w+:)?[\s:]*(?:\d.*)?$|^(?:exported|generated|printed)\b.*\d|^page\W*(?:no\W*)?\d/i;

/** Stops once it has more than `most`. */
export function entriesOf(
  layout: Layout,
  { country, sharedPhones = false }: { country: string; sharedPhones?: boolean },
  most: number,
): Entry[] {
  const readers = Array.from({ length: playersAcross(layout.mapping) }, (_, n) => ({
    who: playerReader(layout, n + 1),
    answers: answersReader(layout, n + 1, country),
  }));
  const cancelledBy = markReader(layout);
  // In our own export a team called "None" is just that, so nothing is second-guessed.
  const isExport = layout.writer === "checkpoint";
  const entries: Entry[] = [];
  for (const row of layout.rows) {
    const everyone = readers.map(({ who, answers }) => ({
      own: isExport ? who(row.cells) : withoutNoise(who(row.cells)),
      answers,
    }));
    const present = everyone.filter(({ own }) => isPresent(own));
    const found = (present.length > 0 ? present : everyone.slice(0, 1)).map(({ own, answers }) =>
      entryOf(row, own, answers(row.cells), country),
    );
    const [first] = found;
    const dismissal =
      first && !isExport && (dismissalOf(row, first.details, layout) ?? cancellation(cancelledBy(row.cells)));
    if (first && dismissal) entries.push({ ...first, problems: [dismissal], warnings: [] });
    else entries.push(...found);
    if (entries.length > most) break;
  }
  markDuplicates(entries, sharedPhones);
  return entries;
}

/** Drops answers that mean "nothing", and what spreadsheets add to a bib. */
function withoutNoise(own: PlayerCells): PlayerCells {
  const meant = (cell: string): string => (isPlaceholder(cell) ? "" : cell);
  return {
    ...own,
    name: own.name.startsWith("#") ? meant(own.name) : own.name,
    bib: meant(own.bib)
      .replace(/^'(?=\d)/, "")
      .replace(/^(\d{1,3})[.,\s](\d{3})$/, "$1$2")
      .replace(/^(\d+)[.,]0+$/, "$1"),
    team: meant(own.team),
    language: own.language === NORWEGIAN ? own.language : meant(own.language),
  };
}

function isPresent({ name, phones }: PlayerCells): boolean {
  return [name, ...phones].some((cell) => cell !== "" && !isPlaceholder(cell));
}

function entryOf({ number, cells }: SheetRow, own: PlayerCells, read: ReadAnswers, country: string): Entry {
  const phone = choosePhone(own.phones, country);
  const found = phone.unwrapOr(undefined);
  const locale = own.language && languageTag(own.language);
  const { details, problems } = readPlayer(
    { name: own.name, noPhone: true, bib: own.bib, team: own.team, locale },
    country,
  );
  const warnings: Refusal[] = [];
  if (found?.unlisted) warnings.push({ reason: "phone_unlisted" });
  if (locale === undefined)
    warnings.push({ reason: "language_unknown", values: { typed: own.language.slice(0, 40) } });
  if (phone.isErr()) problems.push(phone.error);
  const cancelled = cancellation(own.cancelledBy);
  return {
    ...read,
    row: number,
    cells,
    details: { ...details, phone: found?.phone ?? null },
    repairedFrom: found?.repaired ? tidy(found.typed) : null,
    problems: cancelled ? [cancelled] : problems,
    warnings: [...warnings, ...read.warnings],
  };
}

/** For a row that is about nobody, whatever else may be wrong with it. */
function dismissalOf({ cells }: SheetRow, details: PlayerDetails, layout: Layout): Refusal | undefined {
  const { headings, mapping, headerRow } = layout;
  const filled = cells.filter((cell) => cell !== "");
  const repeatsHeader =
    headerRow !== null && filled.length > 1 && cells.every((cell, n) => cell === headings[n]);
  const isFooter = details.phone === null && FOOTER.test(filled.join(" "));
  const isRemark =
    headerRow === null &&
    filled.length === 1 &&
    cells.every((cell, n) => cell === "" || (mapping[n]?.role ?? "status") === "status");
  const isSurveyKey = filled[0]?.startsWith('{"ImportId"');
  const isVacant = details.phone === null && VACANT.test(details.name);
  return repeatsHeader || isFooter || isRemark || isSurveyKey || isVacant
    ? { reason: "not_a_player" }
    : undefined;
}

function cancellation(mark: string | undefined): Refusal | undefined {
  return mark ? { reason: "cancelled", values: { mark: tidy(mark).slice(0, 80) } } : undefined;
}

/** The first row to be taken keeps a number or a bib. */
function markDuplicates(entries: readonly Entry[], sharedPhones: boolean): void {
  const phones = new Map<string | null, Entry>();
  const bibs = new Map<string | null, Entry>();
  const holder = ({ details, row }: Entry): string => `${details.name} (row ${row})`;
  for (const entry of entries) {
    if (entry.problems.some(({ reason }) => reason === "cancelled" || reason === "not_a_player")) continue;
    const { bib } = entry.details;
    const phone = entry.details.phone && phoneKey(entry.details, sharedPhones);
    const key = bib === null ? null : bibKey(bib);
    const samePhone = phones.get(phone);
    const sameBib = bibs.get(key);
    if (samePhone) entry.problems.push({ reason: "duplicate_phone", values: { name: holder(samePhone) } });
    if (sameBib)
      entry.problems.push({
        reason: "duplicate_bib",
        values: { name: holder(sameBib), bib: sameBib.details.bib ?? "" },
      });
    if (entry.problems.length > 0) continue;
    if (phone !== null) phones.set(phone, entry);
    if (key !== null) bibs.set(key, entry);
  }
}
