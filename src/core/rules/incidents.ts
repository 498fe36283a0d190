import { err, ok } from "neverthrow";
import type { Incident } from "../records/incidents.ts";
import { coordinateProblems } from "./positions.ts";
import { type Outcome, tooLong } from "./refusal.ts";
import { tidyLines } from "./text.ts";

export const LONGEST_REPORT = 2000;
export const INCIDENT_DETAILS = [
  "kind",
  "text",
  "playerId",
  "checkpointId",
  "latitude",
  "longitude",
] as const;
export const UNCLOSED = ["open", "acknowledged"] as const;

export type IncidentDetails = Pick<Incident, (typeof INCIDENT_DETAILS)[number]>;

/** A call for help needs no words, so long as it says who or where. */
export function readIncident(typed: IncidentDetails): Outcome<IncidentDetails> {
  const { kind, playerId, checkpointId, latitude, longitude } = typed;
  const text = tidyLines(typed.text);
  const problems = [...tooLong("text", "A report", text, LONGEST_REPORT), ...coordinateProblems(typed)];
  if (text === "" && (kind === "note" || (playerId ?? checkpointId ?? latitude) === null))
    problems.unshift({ reason: "incident_empty", field: "text" });
  return problems.length > 0
    ? err(problems)
    : ok({ kind, text, playerId, checkpointId, latitude, longitude });
}

/** Nobody has yet said that they have seen it. */
export function isUnanswered({ kind, status }: Incident): boolean {
  return kind === "help" && status === "open";
}

const MARKED_BIB = /(?:#|\b(?:bib|number|runner|walker|player) )\s*([a-z]{0,3}-?\d+[a-z]?)\b/i;
const LEADING_BIB = /^(?:(?:sos|help|note)\W+)?([a-z]{0,3}-?\d+[a-z]?)\b(?![.,:]\d)/i;
const A_QUANTITY = /^\s*(?:of|k?m|miles?|min|hours?|people|persons?|men|women|kids|\w+[^su\W]s)\b/i;

/** The bib that a marshal's report is about. In "SOS 2 walkers lost" there is none. */
export function bibInReport(text: string): string | undefined {
  const leading = LEADING_BIB.exec(text.trim());
  const rest = text.trim().slice(leading?.[0].length);
  const isBib = /^\s*(?:is|has|was|needs|says|seems|looks|feels)\b/i.test(rest) || !A_QUANTITY.test(rest);
  return MARKED_BIB.exec(text)?.[1] ?? (isBib ? leading?.[1] : undefined);
}
