import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { type Outcome, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { tidy } from "../../core/rules/text.ts";
import { explain } from "../../core/wording/reasons.ts";
import { MOST_BYTES } from "../../organise/files/limits.ts";
import {
  type Answer,
  columnLetter,
  describeUse,
  playersAcross,
} from "../../organise/roster/columns/column.ts";
import type { Entry } from "../../organise/roster/entries.ts";
import { readInWorker } from "../../organise/roster/read-in-worker.ts";
import type { Roster } from "../../organise/roster/read-roster.ts";
import { errorCode } from "../../platform/errors.ts";
import { readCountry } from "../settings/senders.ts";

/** Medical notes are private, and what a command prints is often kept in a log. */
type Reported = "phone" | "bib" | "team" | Exclude<Answer, "notes">;

export interface Report {
  players: ({ row: number; name: string } & Record<Reported, string | null>)[];
  problems: { row: number | null; code: string; message: string }[];
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "you may not read it",
};

/** Shows how a roster would be read, and gives the exit code. */
export async function rosterCommand(
  file: string,
  options: { country: string; json: boolean },
): Promise<number> {
  const roster = await readFile(file, options.country);
  if (options.json) console.log(JSON.stringify(reportOf(roster), null, 2));
  else if (roster.isOk()) console.log(describe(roster.value));
  else console.error(roster.error.map(explain).join("\n"));
  return roster.isOk() ? 0 : 1;
}

async function readFile(file: string, typed: string): Promise<Outcome<Roster>> {
  const country = readCountry(typed).unwrapOr(undefined);
  if (!country) return refuse("country_unknown", { values: { typed } });
  let bytes: Buffer;
  try {
    // One byte past the limit is enough to refuse it.
    bytes = await buffer(createReadStream(file, { end: MOST_BYTES }));
  } catch (error) {
    const code = String(errorCode(error));
    return refuse("file_unopened", { values: { file, cause: CAUSES[code] ?? code } });
  }
  return readInWorker(bytes, { country });
}

export function reportOf(roster: Outcome<Roster>): Report {
  const problem = (row: number | null, refusal: Refusal): Report["problems"][number] => ({
    row,
    code: refusal.reason,
    message: explain(refusal),
  });
  const { entries, problems } = roster.isOk() ? roster.value : { entries: [], problems: roster.error };
  return {
    players: entries.filter(isTaken).map(({ row, details: { name, phone, bib, team }, answers }) => ({
      row,
      name,
      phone,
      bib,
      team,
      class: answers.class ?? null,
      route: answers.route ?? null,
      club: answers.club ?? null,
      start: answers.start ?? null,
      emergencyName: answers.emergencyName ?? null,
      emergencyPhone: answers.emergencyPhone ?? null,
    })),
    problems: [
      ...problems.map((refusal) => problem(null, refusal)),
      ...entries.flatMap((entry) => entry.problems.map((refusal) => problem(entry.row, refusal))),
    ],
  };
}

function isTaken(entry: Entry): boolean {
  return entry.problems.length === 0;
}

function describe({ sheet, codePage, columns, entries, problems }: Roster): string {
  const several = playersAcross(columns.map(({ use }) => use)) > 1;
  const taken = entries.filter(isTaken).length;
  return [
    ...(sheet ? [`Sheet: ${tidy(sheet)}`] : []),
    ...(codePage ? [`Encoding: ${codePage} (a guess: check the accents)`] : []),
    ...columns.flatMap(({ heading, use, doubt }, n) => {
      const read = use
        ? describeUse(use, several)
        : doubt === "countsRows" && "not read, as it only counts the rows";
      return read ? `Column ${columnLetter(n)}${heading && ` (${tidy(heading)})`}: ${read}` : [];
    }),
    "",
    ...entries.map(describeEntry),
    "",
    ...problems.map(explain),
    `${taken} to import, ${entries.length - taken} left out. Nothing was stored.`,
  ].join("\n");
}

function describeEntry(entry: Entry): string {
  const { name, phone, bib, team, locale } = entry.details;
  const { answers } = entry;
  const contact = [answers.emergencyName, answers.emergencyPhone].filter(Boolean).join(" ");
  const remarks = isTaken(entry)
    ? [...(entry.repairedFrom ? [`Read from “${entry.repairedFrom}”.`] : []), ...entry.warnings.map(explain)]
    : ["LEFT OUT:", ...entry.problems.map(explain)];
  const cells = [
    String(entry.row).padStart(5),
    name.padEnd(24),
    (phone ?? "no phone").padEnd(15),
    bib && `#${bib}`,
    team,
    locale,
    answers.class,
    answers.route,
    answers.club,
    answers.start,
    contact && `(in an emergency: ${contact})`,
    answers.notes && "(has medical notes)",
  ];
  return [...cells, remarks.join(" ")].filter(Boolean).join("  ").trimEnd();
}
