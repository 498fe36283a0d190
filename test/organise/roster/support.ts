import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { strToU8, zipSync } from "fflate";
import { reportOf } from "../../../src/app/commands/roster.ts";
import { columnLetter } from "../../../src/organise/roster/columns/column.ts";
import { readRoster } from "../../../src/organise/roster/read-roster.ts";

export const samplePath = (name) => fileURLToPath(new URL(`../../samples/rosters/${name}`, import.meta.url));
export const EXPECTED = JSON.parse(readFileSync(samplePath("expected.json"), "utf8"));

export async function read(content, country = "GB", options = {}) {
  return (await readRoster(Buffer.from(content), { country, ...options }))._unsafeUnwrap();
}

export async function report(content, country = "GB", options = {}) {
  return reportOf(await readRoster(Buffer.from(content), { country, ...options }));
}

/** Each player as "name|phone|bib|team", then each problem as "row:code". */
export async function summary(content, country = "GB", options = {}) {
  const { players, problems } = await report(content, country, options);
  return [
    ...players.map(({ name, phone, bib, team }) => [name, phone, bib, team].join("|").replace(/\|+$/, "")),
    ...problems.map(({ row, code }) => `${row}:${code}`),
  ];
}

const xml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

/** A workbook laid out as Excel does it. A cell `{ raw }` is a number in exactly that spelling. */
export function xlsx(sheets, { hidden = [], extraParts = {} } = {}) {
  const strings = [];
  const cell = (value, at) => {
    if (value === null || value === "") return `<c r="${at}"/>`;
    if (typeof value === "string") return `<c r="${at}" t="s"><v>${strings.push(value) - 1}</v></c>`;
    return `<c r="${at}"><v>${value.raw ?? value}</v></c>`;
  };
  const row = (cells, n) =>
    `<row r="${n + 1}">${cells.map((value, c) => cell(value, columnLetter(c) + (n + 1))).join("")}</row>`;
  const names = Object.keys(sheets);
  const office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const parts = {};
  for (const [n, name] of names.entries())
    parts[`xl/worksheets/sheet${n + 1}.xml`] =
      `<worksheet ${main}><sheetData>${sheets[name].map(row).join("")}</sheetData></worksheet>`;
  const tags = names.map(
    (name, n) =>
      `<sheet name="${xml(name)}" sheetId="${n + 1}" ${hidden.includes(name) ? 'state="hidden" ' : ""}r:id="s${n}"/>`,
  );
  const links = names.map(
    (_, n) => `<Relationship Id="s${n}" Type="${office}/worksheet" Target="worksheets/sheet${n + 1}.xml"/>`,
  );
  parts["xl/workbook.xml"] =
    `<workbook ${main} xmlns:r="${office}"><sheets>${tags.join("")}</sheets></workbook>`;
  parts["xl/_rels/workbook.xml.rels"] = `<Relationships>${links.join("")}</Relationships>`;
  parts["xl/sharedStrings.xml"] =
    `<sst ${main}>${strings.map((s) => `<si><t>${xml(s)}</t></si>`).join("")}</sst>`;
  return zip({ ...parts, ...extraParts });
}

export function zip(parts) {
  const entries = Object.entries(parts).map(([path, part]) => [
    path,
    typeof part === "string" ? strToU8(part) : part,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level: 1 }));
}

export async function upload(app, content, { name = "roster.csv", by = app.admin, csrf = by.csrf } = {}) {
  const body = new FormData();
  body.set("_csrf", csrf);
  body.set("file", new Blob([content]), name);
  return by.get(`/games/${app.game.id}/roster`, { method: "POST", body });
}
export const paste = async (app, text) =>
  (await app.admin.get(`/games/${app.game.id}/roster`)).submit("Preview", { text });
export const texts = (page, selector) =>
  page
    .$(selector)
    .toArray()
    .map((cell) => page.text(cell));
export const countsOn = (page) => texts(page, "#outcome .tiles b").map(Number);
export const playersIn = (app) => app.store.find("players", { gameId: app.game.id });
