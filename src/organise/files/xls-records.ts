// An .xls is a run of records, each a type, a length and a body. The library takes them on trust:
// a damaged one can keep it busy for minutes, or cost a sheet without a word.
import { CFB } from "@e965/xlsx";
import { err, ok } from "neverthrow";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { unsupported } from "./unsupported.ts";

const HEAD = 4;
const OPENINGS = [0x009, 0x209, 0x409, 0x809];
const END = 0x00a;
const PASSWORD = 0x02f;
const SHEET_NAME = 0x085;
const FORMULAS = [0x006, 0x206, 0x406];
/** In every version, those that say what a cell holds. */
const NEEDED = new Set([
  ...[...OPENINGS, END, SHEET_NAME],
  // The code page, the first day, shared texts, and the rest of a long record.
  ...[0x042, 0x022, 0x0fc, 0x03c],
  // Formats and styles.
  ...[0x01e, 0x41e, 0x043, 0x243, 0x443, 0x0e0],
  // A sheet's size and its merged cells.
  ...[0x000, 0x200, 0x0e5],
  // Numbers, texts, and truths or errors.
  ...[0x002, 0x003, 0x203, 0x27e, 0x0bd, 0x004, 0x204, 0x0d6, 0x0fd, 0x005, 0x205],
  // Formulas, and the texts that they gave.
  ...[...FORMULAS, 0x007, 0x207],
]);
/** A printer's settings, which the library steps over. */
const PASSED_OVER = 0x04d;
/** Since Excel 5, where a formula gives the length of its workings, and the length that has them skipped. */
const WORKINGS = { at: 20, skipped: 0xffff };

/** The workbook's records, with all that are not needed put out of use. Throws if their container is broken. */
export function checkedRecords(file: Buffer): Outcome<Buffer> {
  const records = Buffer.from(OPENINGS.includes(file.readUInt16LE(0)) ? file : streamIn(file));
  const isSinceExcel5 = records.readUInt16LE(0) === 0x809;
  let [at, depth, parts, names] = [0, 0, 0, 0];
  while (at + HEAD <= records.length) {
    const [type, length] = [records.readUInt16LE(at), records.readUInt16LE(at + 2)];
    if (OPENINGS.includes(type)) parts += Number(depth++ === 0);
    else if (depth === 0) break;
    if (type === PASSWORD) return err([unsupported("locked")]);
    if (at + HEAD + length > records.length) return refuse("file_damaged");
    if (type === END) depth--;
    if (type === SHEET_NAME) names++;
    if (FORMULAS.includes(type) && isSinceExcel5) {
      if (length < WORKINGS.at + 2) return refuse("file_damaged");
      records.writeUInt16LE(WORKINGS.skipped, at + HEAD + WORKINGS.at);
    }
    if (!NEEDED.has(type)) records.writeUInt16LE(PASSED_OVER, at);
    at += HEAD + length;
  }
  // The first part names the sheets that follow it, or is itself the only one.
  return depth > 0 || parts === 0 || parts > names + 1 ? refuse("file_damaged") : ok(records);
}

function streamIn(file: Buffer): Uint8Array {
  const container: unknown = CFB.parse(file);
  const stream: { content: Uint8Array } = CFB.find(container, "/Workbook") ?? CFB.find(container, "/Book");
  return stream.content;
}
