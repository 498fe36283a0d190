import { err, ok, safeTry } from "neverthrow";
import type { Incident } from "../../core/records/incidents.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type IncidentDetails, isUnanswered, LONGEST_REPORT } from "../../core/rules/incidents.ts";
import { formatPosition } from "../../core/rules/positions.ts";
import { type Outcome, refuse, tooLong } from "../../core/rules/refusal.ts";
import { tidyLines } from "../../core/rules/text.ts";
import { ownGame } from "../../platform/look-ups/own-games.ts";
import type { Services } from "../../platform/services.ts";
import { asStaff, type StaffWork, type Work } from "../../platform/work.ts";
import { alertContacts, stopReminding } from "./alerts.ts";
import { tellPlayer } from "./calls.ts";
import { describeIncidents } from "./describe.ts";
import { callerFor, readDetails, type TypedDetails } from "./raise.ts";
import { addEntry } from "./timeline.ts";

export interface Changes extends TypedDetails {
  status?: Incident["status"];
  outcome?: string | null;
}

/** One transaction, for any of its game's staff, on the incident as it now stands. */
export function handle<T>(
  services: Services,
  staff: Staff,
  id: string,
  steps: (work: StaffWork, incident: Incident) => Promise<Outcome<T>>,
): Promise<Outcome<T>> {
  return asStaff(services, staff, async (work) => {
    const incident = await work.tx.get("incidents", id);
    if (!incident) return refuse("incident_unknown");
    const allowed = await ownGame(work.tx, staff, incident.gameId);
    return allowed.isOk() ? steps(work, incident) : err(allowed.error);
  });
}

/** What is left undefined stays as it is. */
export function changeIncident(
  services: Services,
  staff: Staff,
  id: string,
  changes: Changes,
): Promise<Outcome<Incident>> {
  return handle(services, staff, id, async (work, before) =>
    safeTry(async function* () {
      const { status = before.status } = changes;
      const outcome = tidyLines((changes.outcome === undefined ? before.outcome : changes.outcome) ?? "");
      const problems = tooLong("outcome", "An outcome", outcome, LONGEST_REPORT);
      if (problems.length > 0) return err(problems);
      const details = yield* await readDetails(work.tx, before.gameId, before, changes);
      const corrected = await correct(work, before, details);
      const incident = await setStatus(work, corrected, staff.username, status, outcome || null);
      if (isUnanswered(incident) && !isUnanswered(before))
        await alertContacts(work, incident, callerFor(staff), incident.text);
      return ok(incident);
    }),
  );
}

/** Only an open one, so that a page that is out of date cannot reopen what has been closed. */
export function acknowledge(services: Services, staff: Staff, id: string): Promise<Outcome<Incident>> {
  return handle(services, staff, id, async (work, incident) =>
    ok(
      incident.status === "open" ? await setStatus(work, incident, staff.username, "acknowledged") : incident,
    ),
  );
}

export async function setStatus(
  work: Work,
  before: Incident,
  actor: string,
  status: Incident["status"],
  outcome: string | null = null,
): Promise<Incident> {
  const soundedAt = status === "open" ? work.now : before.soundedAt;
  const incident = { ...before, status, soundedAt, outcome: status === "closed" ? outcome : null };
  if (status === before.status && incident.outcome === before.outcome) return before;
  work.tx.put("incidents", incident);
  const action =
    status === "open" || (before.status === "closed" && status !== "closed") ? "reopened" : status;
  await addEntry(work, incident, { action, actor, detail: incident.outcome });
  await stopReminding(work, incident);
  if (isUnanswered(before)) await tellPlayer(work, incident, "text_call_seen");
  return incident;
}

async function correct(work: StaffWork, before: Incident, details: IncidentDetails): Promise<Incident> {
  const { tx, staff } = work;
  const moved = formatPosition(details) !== formatPosition(before);
  const incident = { ...before, ...details, accuracyMetres: moved ? null : before.accuracyMetres };
  if (details.playerId !== before.playerId)
    incident.playerName = (await tx.get("players", details.playerId ?? ""))?.name ?? null;
  const [was, is] = (await describeIncidents(tx, [before, incident])).map((each) => [
    `Kind: ${each.kind}`,
    `Who: ${each.who ?? "nobody"}`,
    `Raised at: ${each.checkpoint?.name ?? "no checkpoint"}`,
    `Position: ${formatPosition(each.incident) || "none"}`,
    `Report: ${each.incident.text}`,
  ]);
  const detail = is?.filter((line, n) => line !== was?.[n]).join("; ");
  tx.put("incidents", incident);
  if (detail) await addEntry(work, incident, { action: "edited", actor: staff.username, detail });
  return incident;
}
