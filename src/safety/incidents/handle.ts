import { err, ok, safeTry } from "neverthrow";
import type { Incident } from "../../core/records/incidents.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type EmergencyDetails, emergencyDetailsOf } from "../../core/rules/emergency.ts";
import { type IncidentDetails, isUnanswered, LONGEST_REPORT } from "../../core/rules/incidents.ts";
import { formatPosition } from "../../core/rules/positions.ts";
import { type Outcome, refuse, tooLong } from "../../core/rules/refusal.ts";
import { tidyLines } from "../../core/rules/text.ts";
import { MINUTE } from "../../core/rules/time.ts";
import { barOn } from "../../messaging/numbers/known.ts";
import { LONGEST_TEXT } from "../../messaging/texts/outgoing.ts";
import type { Services } from "../../platform/services.ts";
import { spend } from "../../platform/store/limits.ts";
import type { Reader } from "../../platform/store/store.ts";
import { asStaff, type StaffWork, type Work } from "../../platform/work.ts";
import { alertContacts, stopReminding } from "./alerts.ts";
import { tellPlayer } from "./calls.ts";
import { describeIncidents } from "./describe.ts";
import { callerFor, mayHandle, readDetails, type TypedDetails } from "./raise.ts";
import { addEntry, addText } from "./timeline.ts";

/** Reloading the page within this time is the same look. */
const ONE_LOOK = { most: 1, windowMs: 10 * MINUTE };

export interface Changes extends TypedDetails {
  status?: Incident["status"];
  outcome?: string | null;
}

/** One transaction, for any of its game's staff, on the incident as it now stands. */
function handle<T>(
  services: Services,
  staff: Staff,
  id: string,
  steps: (work: StaffWork, incident: Incident) => Promise<Outcome<T>>,
): Promise<Outcome<T>> {
  return asStaff(services, staff, async (work) => {
    const incident = await work.tx.get("incidents", id);
    if (!incident) return refuse("incident_unknown");
    const allowed = await mayHandle(work.tx, staff, incident.gameId);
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
  const incident = { ...before, status, outcome: status === "closed" ? outcome : null };
  if (status === before.status && incident.outcome === before.outcome) return before;
  work.tx.put("incidents", incident);
  const action =
    status === "open" || (before.status === "closed" && status !== "closed") ? "reopened" : status;
  await addEntry(work, incident, { action, actor, detail: incident.outcome });
  await stopReminding(work, incident);
  if (isUnanswered(before) && before.byPlayer) await tellPlayer(work, incident, "text_call_seen");
  return incident;
}

async function correct(work: StaffWork, before: Incident, details: IncidentDetails): Promise<Incident> {
  const { tx, staff } = work;
  const moved = formatPosition(details) !== formatPosition(before);
  const incident = { ...before, ...details, accuracyMetres: moved ? null : before.accuracyMetres };
  if (details.playerId !== before.playerId) {
    incident.playerName = (await tx.get("players", details.playerId ?? ""))?.name ?? null;
    incident.byPlayer = false;
  }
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

export function commentOn(
  services: Services,
  staff: Staff,
  id: string,
  typed: string,
): Promise<Outcome<Incident>> {
  return handle(services, staff, id, async (work, incident) =>
    readWords(typed, LONGEST_REPORT).asyncMap(async (detail) => {
      await addEntry(work, incident, { action: "commented", actor: staff.username, detail });
      return incident;
    }),
  );
}

/** The player's number or, with none, the one that texted it in. */
export async function numberToAnswer(reader: Reader, { playerId, phone }: Incident): Promise<string | null> {
  return (await reader.get("players", playerId ?? ""))?.phone ?? phone;
}

/** To answer is to acknowledge. */
export function answerByText(
  services: Services,
  staff: Staff,
  id: string,
  typed: string,
): Promise<Outcome<Incident>> {
  return handle(services, staff, id, async (work, before) =>
    safeTry(async function* () {
      const { tx, site } = work;
      const actor = staff.username;
      const body = yield* readWords(typed, LONGEST_TEXT);
      const phone = await numberToAnswer(tx, before);
      if (phone === null) return refuse("nobody_to_answer");
      const bar = await barOn(tx, site, phone);
      if (bar) return refuse(bar);
      const incident =
        before.status === "open" ? await setStatus(work, before, actor, "acknowledged") : before;
      await addText(work, incident, { phone, body }, { action: "answered", actor });
      return ok(incident);
    }),
  );
}

function readWords(typed: string, most: number): Outcome<string> {
  const text = tidyLines(typed);
  if (text === "") return refuse("text_missing", { field: "text" });
  const problems = tooLong("text", "A message", text, most);
  return problems.length > 0 ? err(problems) : ok(text);
}

/** For an organiser always. For a marshal only until it is closed, and only once the look is on record. */
export async function lookAtEmergencyDetails(
  services: Services,
  staff: Staff,
  incident: Incident,
): Promise<EmergencyDetails | undefined> {
  const player = await services.store.get("players", incident.playerId ?? "");
  if (!player) return undefined;
  const details = emergencyDetailsOf(player);
  if (staff.role === "organiser") return details;
  if (incident.status === "closed") return undefined;
  if (Object.values(details).every((value) => value === null)) return details;
  const looked = await handle(services, staff, incident.id, async (work, current) => {
    if (current.status === "closed" || current.playerId !== player.id) return ok(undefined);
    if (await spend(work.tx, { ...ONE_LOOK, key: `look:${staff.id}:${current.id}:${player.id}` }, work.now))
      await addEntry(work, current, { action: "looked", actor: staff.username, detail: player.name });
    return ok(details);
  });
  return looked.unwrapOr(undefined);
}
