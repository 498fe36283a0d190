// What a program or a bookmark can depend on, read from the running product.
import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { startRace } from "../../results/support.ts";
import type { App } from "../../support/app.ts";
import { launch } from "../../support/process.ts";

export function released(name: string) {
  return JSON.parse(readFileSync(`test/samples/release-1/${name}.json`, "utf8"));
}

/** Every address outside the API, as "METHOD /path". */
export function addressesOf({ router }: App): string[] {
  return router.koa.stack
    .filter(({ path }) => !path.startsWith("/api/") || path === "/api/openapi.json")
    .map(({ methods, path }) => `${methods.at(-1)} ${path}`)
    .sort();
}

/** How a command line ends. The bad setting stops each command once its arguments have been accepted. */
export async function endOf(line: string) {
  const { code, stdout, stderr } = await launch(line.split(" ").slice(1), { PORT: "none" }).exited;
  return { code, begins: (stdout + stderr).split("\n")[0].replace(/^\d+\.\d+\.\d+$/, "VERSION") };
}

/** The columns of each spreadsheet, for a course of A and B, and the fields of `roster --json`. */
export async function exportColumns(): Promise<Record<string, string[]>> {
  const { admin, base } = await startRace({ course: [{}, {}] });
  const headings = async (response: Response) => parse(await response.text(), { bom: true })[0];
  const columns = {};
  for (const name of ["export/results", "export/teams", "export/arrivals", "export/activity", "roster"])
    columns[`${name}.csv`] = await headings(await admin.fetch(`${base}/${name}.csv`));
  const leftOut = admin.form({ text: "Name,Phone\nAda,12", intent: "download" });
  columns["left-out.csv"] = await headings(await admin.fetch(`${base}/roster`, leftOut));

  const roster = [
    "roster",
    `${process.cwd()}/test/samples/rosters/mangled-numbers.csv`,
    "--country",
    "GB",
    "--json",
  ];
  for (const [list, [first]] of Object.entries(JSON.parse((await launch(roster).exited).stdout)))
    columns[`roster --json: ${list}`] = Object.keys(first);
  return columns;
}
