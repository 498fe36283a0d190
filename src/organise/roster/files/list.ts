import { ok } from "neverthrow";
import { parsePhone } from "../../../core/rules/phones.ts";
import { type Outcome, refuse } from "../../../core/rules/refusal.ts";
import { MOST_ROWS_READ, MOST_TITLE_ROWS } from "../../files/limits.ts";
import { type Sheet, type SheetRow, share, sheetRow } from "../../files/sheet.ts";
import { looksLikeName } from "../cells/looks.ts";
import { isHeadingLine } from "../columns/heading.ts";
import { splitFields } from "./list-fields.ts";
import { findStrangeHeading } from "./list-heading.ts";
import { joinLines, type Line } from "./list-join.ts";
import { isMessage, itemsIn } from "./list-line.ts";

const TEAM_HEADING =
  /^[*_]*(?:(?:team|[eé]quipe|equipo|mannschaft) ?: ?(.+?)|((?:team|[eé]quipe|equipo) .+?):)[*_]*$/iu;
const BARE_TEAM = /^(?:Team|[EÉ]quipe|Equipo) [\p{Lu}\d]\S*(?: \S+){0,2}$/u;
const FOR_EMERGENCIES =
  /^(?:emergency\b[^:]*|ice|next of kin|notfall\w*|contact d.urgence|contacto de emergencia) ?:/i;
const TITLE_WORD =
  /\b(roster|\w*list[ea]?|players|runners|teams|participante?s|entries|teilnehmer|joueurs|jugadores)\b/i;
const LAST_GROUP = / (\d{1,5})$/;
const SIGN_OFF = /^(thanks?|cheers|merci|danke|gracias|ok|hi|hello|see you|bis|hasta)\b/i;

export function linesOf(text: string): SheetRow[] {
  const rows: SheetRow[] = [];
  for (const [n, line] of text.split("\n").entries()) {
    const row = /[^\s,;|]/.test(line) ? sheetRow(n + 1, [line]) : undefined;
    if (row && rows.push(row) > MOST_ROWS_READ) break;
  }
  return rows;
}

/** Lines as people write them in a chat or a note, sorted into columns. */
export function readList(name: string, written: readonly SheetRow[], country: string): Outcome<Sheet> {
  if (written.length > MOST_ROWS_READ) return refuse("too_many_rows");
  const items: Line[] = [];
  for (const {
    number,
    cells: [text = ""],
  } of written) {
    items.push(...itemsIn(text).map((item) => ({ ...item, number, text })));
    if (items.length > MOST_ROWS_READ) return refuse("too_many_rows");
  }
  const strange = findStrangeHeading(items);
  const { text: title = "", number: titleRow = 0 } = items[strange] ?? {};
  const below = items.slice(strange + 1);
  // Whatever stands under "Order ID" is not a phone number, however long it is.
  if (strange >= 0 && !below.some((line) => looksLikeName(line.name) || (line.name && line.phone)))
    return ok({ name, headings: [title], rows: written.filter(({ number }) => number > titleRow) });
  const lines = joinLines(below);
  splitFields(lines.filter((line) => !isAboutSomeoneElse(line)));
  splitOffBibs(lines, country);
  const hasPhones = lines.some((line) => line.phone !== "");
  const isHeaded = !hasPhones && isHeadingLine(lines[0]?.text ?? "");
  const isPlayer = (line: Line): boolean =>
    line.phone === ""
      ? (isHeaded && line !== lines[0]) || isNameAlone(line, hasPhones)
      : !isAboutSomeoneElse(line);
  const start = lines
    .slice(0, MOST_TITLE_ROWS)
    .findIndex(
      (line, n) =>
        /\d{5}|^1[.)] ?\p{L}/u.test(line.text) ||
        (isPlayer(line) && !isTitle(line, lines.slice(n + 1, n + 3))),
    );
  const rows: SheetRow[] = [];
  const teams = teamHeadings(lines);
  let team = "";
  for (const [n, line] of lines.entries()) {
    const heading = teams.get(line);
    const cells = isPlayer(line)
      ? [line.name, line.phone, line.bib, line.team ?? team, line.rest]
      : ["", "", "", "", line.text];
    if (heading) team = heading;
    else if (n >= start) rows.push({ number: line.number, cells });
  }
  return ok({ name, headings: ["Name", "Phone", "Bib", "Team", "Other text"], rows });
}

/** The lines that head a team. Without a colon, one alone may be a title. */
function teamHeadings(lines: readonly Line[]): Map<Line, string> {
  const headings = new Map<Line, string>();
  const bare: Line[] = [];
  for (const [n, line] of lines.entries()) {
    if (line.phone !== "") continue;
    const [, name, withWord] = TEAM_HEADING.exec(line.text) ?? [];
    const team = name ?? withWord;
    const next = lines[n + 1];
    if (team) headings.set(line, team);
    else if (BARE_TEAM.test(line.text) && next?.phone && !BARE_TEAM.test(next.name)) bare.push(line);
  }
  return headings.size === 0 && bare.length > 1 ? new Map(bare.map((line) => [line, line.text])) : headings;
}

/** An organiser's sentence with a number to ring, or "Emergency contact: …". */
function isAboutSomeoneElse({ name, text }: Line): boolean {
  const isSentence =
    /[,.?!] /.test(name) && (name.match(/ \p{Ll}/gu)?.length ?? 0) > 3 && !looksLikeName(name);
  return isSentence || FOR_EMERGENCIES.test(text);
}

/** Digits after one number are a slip; after every number they are bibs. */
function splitOffBibs(lines: readonly Line[], country: string): void {
  const numbered = lines.filter(({ phone }) => phone !== "");
  const endsInBib = ({ phone }: Line): boolean =>
    parsePhone(phone, country).isErr() && parsePhone(phone.replace(LAST_GROUP, ""), country).isOk();
  if (numbered.length < 2 || share(numbered.slice(0, 100), endsInBib) < 0.8) return;
  for (const line of numbered.filter(endsInBib)) {
    line.bib = LAST_GROUP.exec(line.phone)?.[1] ?? "";
    line.phone = line.phone.replace(LAST_GROUP, "");
  }
}

function isNameAlone({ name, text }: Line, amongPhones: boolean): boolean {
  if (text.endsWith(":") || isMessage(text) || isHeadingLine(text)) return false;
  return looksLikeName(name) && !SIGN_OFF.test(name) && !(amongPhones && /^\p{Ll}/u.test(name));
}

/** Set apart by an empty line from rows that have none between them, or followed by the headings. */
function isTitle(line: Line, [next, afterNext]: readonly Line[]): boolean {
  if (!next || line.phone !== "") return false;
  if (isHeadingLine(next.text) || TITLE_WORD.test(line.text)) return true;
  return next.number > line.number + 1 && (afterNext?.number ?? 0) <= next.number + 1;
}
