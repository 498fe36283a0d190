import { type FileHandle, open } from "node:fs/promises";
import { z } from "zod";
import { FORMAT_VERSION, type Row, type TableName } from "../../../core/records/tables.ts";
import { StartupError } from "../../errors.ts";
import type { Contents } from "../contents.ts";
import { linesOf } from "./lines.ts";
import { RowParser, tableNamed, Unreadable } from "./rows.ts";

export interface TablesFile {
  /** What the document holds beside its tables. */
  fields: Record<string, unknown>;
  tables: Contents;
}

/** Sees each row as the file has it, before defaults are filled in. */
export type Inspector = (json: unknown) => void;

const versioned = z.object({ version: z.number().int().min(1) });
const layout = z.looseObject({ tables: z.record(z.string(), z.array(z.unknown())) });
const TABLE_START = /^"(\w+)":\[$/;

/** Reads what `writeTables` wrote or, using much more memory, the same JSON laid out in any other way. */
export async function readTables(path: string, startInspecting?: () => Inspector): Promise<TablesFile> {
  const file = await open(path, "r");
  try {
    return (
      (await readByLine(path, file, startInspecting?.())) ??
      readWhole(path, await file.readFile("utf8"), startInspecting?.())
    );
  } finally {
    await file.close();
  }
}

async function readByLine(
  path: string,
  file: FileHandle,
  inspect?: Inspector,
): Promise<TablesFile | undefined> {
  const parser = new RowParser();
  const tables: Contents = new Map();
  let current: { table: TableName; rows: Row<TableName>[] } | undefined;
  let outline = "";
  for await (const lines of linesOf(file)) {
    for (const line of lines) {
      if (current && line.startsWith("{")) {
        const json = parseJson(line.endsWith(",") ? line.slice(0, -1) : line);
        if (json === undefined) return undefined;
        inspect?.(json);
        current.rows.push(parser.parse(path, current.table, json));
        continue;
      }
      if (outline === "" && !(line.endsWith('"tables":{') && hasVersion(path, parseJson(`${line}}}`))))
        return undefined;
      outline += `${line}\n`;
      const name = TABLE_START.exec(line)?.[1];
      current = name === undefined ? undefined : { table: tableNamed(path, name), rows: [] };
      if (current && tables.has(current.table)) throw new Unreadable(path, `it lists "${name}" twice`);
      if (current) tables.set(current.table, current.rows);
    }
  }
  const fields = layout.safeParse(parseJson(outline)).data;
  const everyRowWasRead = fields && Object.values(fields.tables).every((rows) => rows.length === 0);
  return everyRowWasRead ? { fields, tables } : undefined;
}

function readWhole(path: string, text: string, inspect?: Inspector): TablesFile {
  const json = parseJson(text.replace(/^\ufeff/, ""));
  if (json === undefined) throw new Unreadable(path, "it is cut short or is not JSON");
  const document = hasVersion(path, json) ? layout.safeParse(json).data : undefined;
  if (!document) throw new Unreadable(path, "it is not laid out as Checkpoint's files are");
  const { tables: rowsByName, ...fields } = document;
  const parser = new RowParser();
  const tables: Contents = new Map();
  for (const [name, rows] of Object.entries(rowsByName)) {
    const table = tableNamed(path, name);
    for (const row of rows) inspect?.(row);
    tables.set(
      table,
      rows.map((row) => parser.parse(path, table, row)),
    );
  }
  return { fields, tables };
}

/** Refuses a newer format before any of its rows can be mistaken for damage. */
function hasVersion(path: string, json: unknown): boolean {
  const version = versioned.safeParse(json).data?.version;
  if (version === undefined || version <= FORMAT_VERSION) return version !== undefined;
  throw new StartupError(
    `${path} is in format ${version}, from a newer Checkpoint; this one reads format ${FORMAT_VERSION}. ` +
      "Upgrade Checkpoint. The file has been left as it is.",
  );
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
