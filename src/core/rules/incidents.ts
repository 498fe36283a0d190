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

const MARKED_BIB = /(?:#|\bbib )\s*([a-z]{0,3}-?\d+[a-z]?)\b/i;
const LEADING_BIB = /^(?:(?:sos|help|note)\W+)?([a-z]{0,3}-?\d+[a-z]?)\b(?![.,:]\d)/i;
const A_VERB = /^\s*(?:is|has|was|needs|says|seems|looks|feels)\b/i;
const A_UNIT = /^\s*(?:of|k?m|miles?|min|people|men|women|children|\w+[^su\W]s)\b/i;

/** The bib that a marshal's report is about. In "SOS 2 injured" there is none, and to name nobody beats a wrong name. */
export function bibInReport(text: string): string | undefined {
  const [opening = "", leading] = LEADING_BIB.exec(text.trim()) ?? [];
  const rest = text.trim().slice(opening.length);
  const mayBeCount = /^\d$/.test(leading ?? "") || A_UNIT.test(rest);
  return MARKED_BIB.exec(text)?.[1] ?? (A_VERB.test(rest) || !mayBeCount ? leading : undefined);
}
