import { fold } from "../../core/rules/text.ts";
import { isCancelled, isMark } from "./cells/status.ts";
import { isName, type Role } from "./columns/column.ts";
import { meaningOf, phoneRank, wordsOf } from "./columns/heading.ts";
import type { Layout } from "./columns/layout.ts";
import { AREA_CODE, COUNTRY_CODE, LABEL, PLAINLY_CANCELLED } from "./columns/vocabulary.ts";

/** What a row says about one of its players, still as text. */
export interface PlayerCells {
  name: string;
  /** The most wanted first. */
  phones: string[];
  bib: string;
  team: string;
  language: string;
  /** The cell that calls off this player alone, with its heading. */
  cancelledBy: string | undefined;
}

const OVERWRITTEN: readonly Role[] = ["class", "route", "club", "start"];

/** Works out once which columns belong to the row's `player`th player. */
export function playerReader(layout: Layout, player: number): (cells: string[]) => PlayerCells {
  const { mapping, headings } = layout;
  const cancelledBy = markReader(layout, player);
  const columnsOf = (role: Role, whose = player): number[] =>
    mapping.flatMap((use, n) => (use?.role === role && use.player === whose ? n : []));
  const teams = columnsOf("team", 1);
  // With no names at all, each team is the player that carries the phone.
  const wholeNames = mapping.some((use) => isName(use?.role)) || player > 1 ? columnsOf("name") : teams;
  const nameParts = [...columnsOf("first"), ...columnsOf("last")];
  const languages = [...columnsOf("locale"), ...columnsOf("locale", 1)];
  const bibs = columnsOf("bib");
  const phones = columnsOf("phone").map((column) => ({
    numberIn: numberReader(headings, column),
    rankIn: ranker(headings, column),
  }));

  return (cells) => {
    const filled = (columns: number[]): string[] =>
      columns.map((n) => cells[n] ?? "").filter((cell) => cell !== "");
    return {
      name: filled(wholeNames)[0] ?? filled(nameParts).join(" "),
      phones: phones
        .map(({ numberIn, rankIn }) => ({ cell: numberIn(cells), rank: rankIn(cells) }))
        .filter(({ rank }) => rank > 0)
        .sort((a, b) => b.rank - a.rank)
        .map(({ cell }) => cell),
      bib: filled(bibs)[0] ?? "",
      team: filled(teams)[0] ?? "",
      language: filled(languages)[0] ?? "",
      cancelledBy: cancelledBy(cells),
    };
  };
}

/** Finds what cancels one player, as under "Player 2 status", or with no `player` what cancels the whole row. */
export function markReader(
  { mapping, headings }: Layout,
  player?: number,
): (cells: string[]) => string | undefined {
  const about = headings.map((heading, n) => (mapping[n] ? meaningOf(heading).who : ""));
  const ownerOf = (column: number): number | undefined =>
    about[column]
      ? mapping.find((use, n) => isName(use?.role) && about[n] === about[column])?.player
      : undefined;
  const columns = mapping.flatMap((use, n) => (use?.role === "status" && ownerOf(n) === player ? n : []));
  // Some organisers write it over the class or the start.
  const overwritten = mapping.flatMap((use, n) =>
    !player && use && OVERWRITTEN.includes(use.role) ? n : [],
  );
  return (cells) => {
    const marked =
      columns.find((n) => isCancelled(headings[n] ?? "", cells[n] ?? "")) ??
      overwritten.find((n) => PLAINLY_CANCELLED.test(fold(cells[n] ?? "")) && isMark(cells[n] ?? ""));
    return marked === undefined ? undefined : [headings[marked], cells[marked]].filter(Boolean).join(": ");
  };
}

/** Some forms ask for the country code or the area code apart, in the columns before the number. */
function numberReader(headings: readonly string[], column: number): (cells: string[]) => string {
  const isHeaded = (n: number, pattern: RegExp): boolean => {
    const words = wordsOf(headings[n] ?? "");
    return pattern.test(words) && meaningOf(words).role !== "outsider";
  };
  const hasArea = isHeaded(column - 1, AREA_CODE);
  const countryColumn = column - (hasArea ? 2 : 1);
  const hasCountry = isHeaded(countryColumn, COUNTRY_CODE);
  return (cells) => {
    const number = cells[column] ?? "";
    if (!(hasArea || hasCountry) || !/^\(?(?!00)\d.{4}/.test(number)) return number;
    const area = hasArea ? (cells[column - 1] ?? "") : "";
    const isWhole = number.replace(/\D/g, "").length > 8 && !/^(\+|00)/.test(area);
    const national = isWhole ? number : `${area} ${number}`.trim();
    const code = hasCountry ? /[1-9]\d{0,3}/.exec(cells[countryColumn] ?? "")?.[0] : undefined;
    if (!code) return national;
    const digits = national.replace(/\D/g, "");
    return digits.length > 10 && digits.startsWith(code) ? `+${digits}` : `+${code} ${national}`;
  };
}

/** Google's contacts say what kind each number is in the column before it: "Phone 1 - Label". */
function ranker(headings: readonly string[], column: number): (cells: string[]) => number {
  const heading = headings[column] ?? "";
  const before = wordsOf(headings[column - 1] ?? "");
  if (LABEL.test(before) && before.split(" ")[0] === wordsOf(heading).split(" ")[0])
    return (cells) => (cells[column] ? phoneRank(cells[column - 1] ?? "") : 0);
  // A column that was chosen is read, whatever its heading says.
  const rank = Math.max(phoneRank(heading), 1);
  return () => rank;
}
