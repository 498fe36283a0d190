// Puts together the players whose details are spread over several lines of a list.
import { looksLikeName } from "../cells/looks.ts";
import { isHeadingLine, type Meaning, meaningOf } from "../columns/heading.ts";
import type { ListItem } from "./list-line.ts";

export interface Line extends ListItem {
  number: number;
  text: string;
  /** Given with this player, and not by a heading above them. */
  team?: string;
}

const LABELLED = /^([\p{L} '’.-]{2,40}): *(.*)$/u;

export function joinLines(lines: readonly Line[]): Line[] {
  return pairUp(joinBlocks(lines));
}

/** What a line such as "Team: Foxes" gives. */
export function labelOf(text: string): (Meaning & { value: string }) | undefined {
  const [, label, value = ""] = LABELLED.exec(text) ?? [];
  return label ? { ...meaningOf(label), value } : undefined;
}

/** The labelled lines under "Name: Ada Quill" are about her. */
function joinBlocks(lines: readonly Line[]): Line[] {
  const joined: Line[] = [];
  let owner: Line | undefined;
  let teamsLead: boolean | undefined;
  for (const [n, line] of lines.entries()) {
    const { role, plain, value = "" } = labelOf(line.text) ?? {};
    const opensBlock = role === "name" && plain && line.name !== "";
    // A team that comes before any name heads its players, and so does every later one.
    if (role === "team" || opensBlock) teamsLead ??= role === "team";
    const isAdjacent = line.number - (lines[n - 1]?.number ?? 0) <= 1;
    if (!isAdjacent) owner = undefined;
    if (owner && role === "phone" && line.phone !== "")
      owner.phone = [owner.phone, line.phone].filter(Boolean).join(" / ");
    else if (owner && role === "bib") owner.bib = value;
    else if (owner && role === "team" && !teamsLead) owner.team = value;
    else if (owner && role === "status") owner.rest = value;
    else if (!(owner && (role === "outsider" || (role === "other" && line.phone === "")))) {
      joined.push(line);
      owner = opensBlock ? line : undefined;
    }
  }
  return joined;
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
  const step = !nameBeside(lone[0] ?? 0, -1) && lone.every((n) => nameBeside(n, 1)) ? 1 : -1;
  return lines.filter((line, n) => {
    const named = isLoneNumber(line) && nameBeside(n, step);
    if (named) named.phone = line.phone;
    return !named;
  });
}
