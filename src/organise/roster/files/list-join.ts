// Puts together the players whose details are spread over several lines of a list.
import { looksLikeBib, looksLikeName } from "../cells/looks.ts";
import { isCancelled, isMark } from "../cells/status.ts";
import { isHeadingLine, type Meaning, meaningOf, phoneRank } from "../columns/heading.ts";
import type { ListItem } from "./list-line.ts";

export interface Line extends ListItem {
  number: number;
  text: string;
  /** Given with this player, and not by a heading above them. */
  team?: string;
}

interface Labelled {
  line: Line;
  label: string;
  meaning: Meaning;
  value: string;
}

const LABELLED = /^([\p{L} '’.-]{2,40}): *(.*)$/u;
const MOST_LINES_IN_A_BLOCK = 30;

export function joinLines(lines: readonly Line[]): Line[] {
  return pairUp(joinBlocks(lines));
}

function labelled(line: Line): Labelled | undefined {
  const [, label, value = ""] = LABELLED.exec(line.text) ?? [];
  return label ? { line, label, meaning: meaningOf(label), value } : undefined;
}

/** The labelled lines straight under "Name: Ada Quill" are about her. */
function joinBlocks(lines: readonly Line[]): Line[] {
  const blocks: { first: Line; isNamed: boolean; details: Labelled[] }[] = [];
  let teamsLead: boolean | undefined;
  for (const [n, line] of lines.entries()) {
    const detail = labelled(line);
    const isNamed = detail?.meaning.role === "name" && detail.meaning.plain && line.name !== "";
    // A team that comes before any name heads its players, and so does every later one.
    if (isNamed || detail?.meaning.role === "team") teamsLead ??= !isNamed;
    const block = blocks.at(-1);
    const isOpen =
      block?.isNamed &&
      block.details.length < MOST_LINES_IN_A_BLOCK &&
      line.number - (lines[n - 1]?.number ?? 0) <= 1;
    if (isOpen && detail && isDetail(detail, teamsLead || headsPlayer(line, lines[n + 1])))
      block.details.push(detail);
    else blocks.push({ first: line, isNamed, details: [] });
  }
  return blocks.map(({ first, details }) => (details.length > 0 ? withDetails(first, details) : first));
}

function headsPlayer(line: Line, next: Line | undefined): boolean {
  return next?.number === line.number + 1 && next.phone !== "" && !LABELLED.test(next.text);
}

/** "Ben Price: 07700 900102" is the next player, though a price is something else. */
function isDetail({ line, label, meaning: { role, plain } }: Labelled, teamsLead: boolean): boolean {
  if (role === "phone") return line.phone !== "" && (plain || phoneRank(label) === 1);
  if (role === "other") return line.phone === "";
  return role === "team" ? !teamsLead : ["bib", "status", "outsider"].includes(role);
}

function withDetails(first: Line, details: readonly Labelled[]): Line {
  const given = (role: Meaning["role"]): string | undefined =>
    details.find(({ meaning }) => meaning.role === role)?.value;
  const followsOutsider = (n: number): boolean =>
    details[n - 1]?.meaning.role === "outsider" && details[n - 1]?.line.phone === "";
  const bib = given("bib") ?? "";
  const [own] = details
    .filter(({ meaning }, n) => meaning.role === "phone" && !followsOutsider(n))
    .sort((a, b) => phoneRank(b.label) - phoneRank(a.label));
  return {
    ...first,
    phone: first.phone || (own?.line.phone ?? ""),
    bib: looksLikeBib(bib) ? bib : first.bib,
    team: given("team"),
    rest: details.find(({ label, value }) => isMark(value) && isCancelled(label, value))?.value ?? first.rest,
  };
}

/** A number on a line of its own belongs to the name above it, unless the list gives numbers first. */
function pairUp(lines: readonly Line[]): Line[] {
  const isLoneNumber = (line: Line | undefined): boolean => line?.name === "" && line.phone !== "";
  const nameBeside = (n: number, step: number): Line | undefined => {
    const line = lines[n + step];
    const isName = line?.phone === "" && looksLikeName(line.name) && !isHeadingLine(line.text);
    return isName && line.number === (lines[n]?.number ?? 0) + step ? line : undefined;
  };
  const lone = lines.flatMap((line, n) => (isLoneNumber(line) ? n : []));
  const above = lines[(lone[0] ?? 0) - 1];
  const step = (!above || above.text.endsWith(":")) && lone.every((n) => nameBeside(n, 1)) ? 1 : -1;
  return lines.filter((line, n) => {
    const named = isLoneNumber(line) && nameBeside(n, step);
    if (named) named.phone = line.phone;
    return !named;
  });
}
