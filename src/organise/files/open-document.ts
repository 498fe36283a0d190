import { Duration } from "luxon";
import { ok } from "neverthrow";
import { type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { DAY } from "../../core/rules/time.ts";
import { DAY_ZERO, momentText, numberText } from "./cell-text.ts";
import { unsupported } from "./unsupported.ts";
import { countIn, Workbook, type WorkbookSheet } from "./workbook.ts";
import { scanXml, type XmlReader } from "./xml.ts";

type Attributes = Readonly<Record<string, string>>;

/** Notes, pictures, earlier versions and linked data, which have text or tables that are not the sheet's. */
const ASIDES = new Set(["annotation", "shapes", "tracked-changes", "dde-links", "master-styles"]);
const SPACES: ReadonlyMap<string, string> = new Map([
  ["s", " "],
  ["tab", " "],
  ["line-break", "\n"],
]);

/** Takes the content of an .ods, or the whole of an .fods. */
export function readOpenDocument(xml: string): Outcome<WorkbookSheet[]> {
  const reader = new ContentReader();
  return scanXml(xml, reader).andThen(() =>
    reader.isSpreadsheet ? ok(reader.workbook.sheets) : refuse("file_damaged"),
  );
}

class ContentReader implements XmlReader {
  readonly workbook = new Workbook();
  isSpreadsheet = false;
  readonly #hiddenStyles = new Set<string | undefined>();
  #style = "";
  /** The names of the open elements, from the outermost. */
  readonly #path: string[] = [];
  /** The depth of an element that is being passed over. */
  #skipping: number | undefined;
  #row = { number: 1, times: 1 };
  #column = 0;
  #cell: { attributes: Attributes; paragraphs: string[]; depth: number } | undefined;

  open(name: string, attributes: () => Attributes): Refusal | void {
    const parent = this.#path.at(-1);
    const depth = this.#path.push(name);
    if (this.#skipping !== undefined) return;
    if (parent === "body" && name !== "spreadsheet")
      return unsupported(name === "text" ? "document" : "slides");
    if (ASIDES.has(name)) this.#skipping = depth;
    else if (!this.#cell) this.#openStructure(name, attributes, depth);
    else if (depth > this.#cell.depth + 1) this.text(SPACES.get(name) ?? "");
    else if (name === "p" || name === "h") this.#cell.paragraphs.push("");
    else this.#skipping = depth;
  }

  #openStructure(name: string, attributes: () => Attributes, depth: number): void {
    if (name === "table-cell" || name === "covered-table-cell")
      this.#cell = { attributes: attributes(), paragraphs: [], depth };
    else if (name === "table-row") {
      this.#row.times = countIn(attributes()["number-rows-repeated"]);
      this.#column = 0;
    } else if (name === "table") {
      const table = attributes();
      if (this.#hiddenStyles.has(table["style-name"])) this.#skipping = depth;
      else this.workbook.addSheet(table.name ?? "");
      this.#row.number = 1;
    } else if (name === "style") this.#style = attributes().name ?? "";
    else if (name === "table-properties" && attributes().display === "false")
      this.#hiddenStyles.add(this.#style);
    else if (name === "spreadsheet") this.isSpreadsheet = true;
  }

  text(text: string): void {
    if (!this.#cell || this.#skipping !== undefined || this.#path.length === this.#cell.depth) return;
    const { paragraphs } = this.#cell;
    paragraphs[paragraphs.length - 1] += text;
  }

  close(name: string): Refusal | void {
    const depth = this.#path.length;
    this.#path.pop();
    if (this.#skipping !== undefined) {
      if (depth === this.#skipping) this.#skipping = undefined;
    } else if (depth === this.#cell?.depth) {
      const { attributes, paragraphs } = this.#cell;
      const times = countIn(attributes["number-columns-repeated"]);
      // What lies under a merged cell cannot be seen.
      if (name === "table-cell")
        this.workbook.setCell(this.#column, textOf(attributes, paragraphs.join("\n")), times);
      this.workbook.merge(this.#column, this.#row.number, countIn(attributes["number-rows-spanned"]));
      this.#column += times;
      this.#cell = undefined;
    } else if (name === "table-row") {
      const { number, times } = this.#row;
      this.#row.number += times;
      return this.workbook.endRow(number, times);
    }
  }
}

/** Goes by which value a cell has. Its type cannot be trusted once two attributes of that name have lost their prefixes. */
function textOf(cell: Attributes, shown: string): string {
  if (cell["value-type"] === "error") return shown;
  const { value, "date-value": date, "time-value": time } = cell;
  if (value && Number.isFinite(Number(value))) return numberText(Number(value), shown);
  if (date) {
    const [day, clock = "00:00:00"] = date.replace(/(Z|[+-]\d\d:\d\d)$/, "").split("T");
    const days = (Date.parse(`${day}T${clock}Z`) - DAY_ZERO) / DAY;
    if (days >= 0) return momentText(days, { date: true, time: /\d:\d\d/.test(shown), elapsed: false });
  }
  if (time) {
    const length = Duration.fromISO(time);
    const hours = Math.floor(length.as("hours"));
    const elapsed = shown.startsWith(`${hours}:`);
    if (hours >= 0) return momentText(length.as("days"), { date: false, time: true, elapsed });
  }
  return cell["boolean-value"] ?? (shown || (cell["string-value"] ?? ""));
}
