import { findBibs } from "../../checkin/text-desk/bib-commands.ts";
import { gameIdsOf } from "../../checkin/text-desk/commands.ts";
import { deskAt, desksOf, type NamedDesk } from "../../checkin/text-desk/places.ts";
import type { Incident } from "../../core/records/incidents.ts";
import type { Staff } from "../../core/records/staff.ts";
import { placesCalled, readDeskText } from "../../core/rules/desk-texts.ts";
import { asksForHelp } from "../../core/rules/distress.ts";
import { bibInReport, UNCLOSED } from "../../core/rules/incidents.ts";
import { DAY } from "../../core/rules/time.ts";
import { type IncomingText, mayAnswer } from "../../messaging/texts/incoming.ts";
import { queueText } from "../../messaging/texts/outgoing.ts";
import { playerByBib } from "../../platform/look-ups/find-players.ts";
import type { Services } from "../../platform/services.ts";
import { findOne, type Reader } from "../../platform/store/store.ts";
import { inTransaction, type Work } from "../../platform/work.ts";
import { callAgain, kept, type Words } from "./calls.ts";
import { describeIncidents } from "./describe.ts";
import { callerFor, openIncident } from "./raise.ts";
import { entriesMeant, wordsOf } from "./read-player-call.ts";

const NOTE = /^\s*note\b[\s:,.-]*(?=\S)/i;
const MOST_ANSWERS = 5;

/** Takes a call for help, or NOTE and some words, from a staff phone. */
export async function readStaffCall(services: Services, text: IncomingText): Promise<boolean> {
  const { phone, body } = text;
  const kind = NOTE.test(body) ? "note" : "help";
  if (kind === "help" && !asksForHelp(body)) return false;
  return inTransaction(services, async (work) => {
    const { tx, now } = work;
    const staff = await findOne(tx, "staff", { phone });
    if (!staff) return false;
    const desks = await desksAround(tx, staff, now);
    if (desks.length === 0 || (await isDeskWork(tx, desks, body))) return false;
    const bib = bibInReport(body);
    // Someone who is also playing, and names nobody else, is calling for themselves.
    const own = (await entriesMeant(tx, phone, now)).some(({ gameId }) => gameIdsOf(desks).includes(gameId));
    if (own && kind === "help" && bib === undefined) return false;

    const desk = deskAt(desks, staff, await tx.get("textDesks", staff.id), Math.min(text.sentAt, now));
    const words = await wordsOf(tx, { ...text, body: body.replace(NOTE, "") });
    const incidents: Incident[] = [];
    for (const gameId of gameIdsOf(desk ? [desk] : desks)) {
      const playerId = (await playerByBib(tx, gameId, bib ?? ""))?.id ?? null;
      incidents.push(
        await report(
          work,
          staff,
          { gameId, kind, playerId, phone, checkpointId: desk?.checkpoint.id ?? null },
          words,
        ),
      );
    }
    const gameId = incidents[0]?.gameId;
    await text.file(tx, { gameId });
    if (await mayAnswer(work, phone, "call", MOST_ANSWERS))
      await queueText(work, { phone, gameId, kind: "safety", body: await receiptFor(tx, incidents) });
    return true;
  });
}

/** In a running game or, with none, in one that has only just finished: someone may still be out. */
export async function desksAround(reader: Reader, staff: Staff, now: number): Promise<NamedDesk[]> {
  const running = await desksOf(reader, staff, now);
  return running.length > 0 ? running : desksOf(reader, staff, now - DAY);
}

/** A checkpoint may be called Fell Top, and a bib may have letters in it. */
export async function isDeskWork(
  reader: Reader,
  desks: readonly NamedDesk[],
  body: string,
): Promise<boolean> {
  const command = readDeskText(body);
  if (command.verb === "at") return placesCalled(command.place, desks).length > 0;
  if (!("list" in command)) return !asksForHelp(body);
  const bibs = await findBibs(reader, gameIdsOf(desks), command.list);
  if (bibs.isErr()) return bibs.error.doubt === "one_or_two";
  return !asksForHelp(bibs.value.unknown.join(" "));
}

/** A second call from one phone about the same person is the same call. */
async function report(
  work: Work,
  staff: Staff,
  about: Pick<Incident, "gameId" | "kind" | "playerId" | "phone" | "checkpointId">,
  words: Words,
): Promise<Incident> {
  const earlier =
    about.kind === "help" && (await findOne(work.tx, "incidents", { ...about, status: UNCLOSED }));
  return earlier
    ? callAgain(work, earlier, callerFor(staff), words)
    : openIncident(work, callerFor(staff), { ...about, text: kept(words), ...words.position });
}

async function receiptFor(reader: Reader, incidents: readonly Incident[]): Promise<string> {
  const [first] = await describeIncidents(reader, incidents);
  if (!first) return "";
  const { incident, kind, who } = first;
  const raised = `${kind} ${incident.number} is recorded, ${who === null ? "naming no player" : `about ${who}`}.`;
  return incident.kind === "help"
    ? `${raised} If anyone is in danger, ring the emergency services now.`
    : raised;
}
