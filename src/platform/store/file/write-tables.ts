import { FORMAT_VERSION } from "../../../core/records/tables.ts";
import type { Page } from "../store.ts";

/**
 * The text of `db.json` and of a backup: one JSON document with one row on each line, so that it is
 * never written or read in one long go. `closing` gives fields that are known only after the last row.
 */
export async function* writeTables(
  opening: object,
  pages: Iterable<Page> | AsyncIterable<Page>,
  closing: () => object = () => ({}),
): AsyncGenerator<string> {
  let text = `${JSON.stringify({ version: FORMAT_VERSION, ...opening }).slice(0, -1)},"tables":{`;
  let current: string | undefined;
  let separator = "";
  for await (const { table, rows } of pages) {
    if (table !== current) {
      text += `${current ? "\n]," : ""}\n"${table}":[`;
      current = table;
      separator = "";
    }
    for (const row of rows) {
      text += `${separator}\n${JSON.stringify(row)}`;
      separator = ",";
    }
    if (text !== "") yield text;
    text = "";
  }
  const rest = JSON.stringify(closing()).slice(1);
  yield `${text}${current ? "\n]" : ""}\n}${rest === "}" ? "" : ","}${rest}\n`;
}
