import type { Incident } from "../../core/records/incidents.ts";
import { asksForHelp } from "../../core/rules/distress.ts";
import { UNCLOSED } from "../../core/rules/incidents.ts";
import { readKeyword } from "../../core/rules/keywords.ts";
import { formatPhone } from "../../core/rules/phones.ts";
import { findCode } from "../../core/rules/replies.ts";
import { plainDigits } from "../../core/rules/text.ts";
import { type IncomingText, mayAnswer } from "../../messaging/texts/incoming.ts";
import { queueText } from "../../messaging/texts/outgoing.ts";
import type { Services } from "../../platform/services.ts";
import { findOne, type Reader } from "../../platform/store/store.ts";
import { inTransaction } from "../../platform/work.ts";
import { addWords, tellPlayer } from "./calls.ts";
import { setStatus } from "./handle.ts";
import { wordsOf } from "./read-player-call.ts";
import { desksAround, isDeskWork } from "./read-staff-call.ts";

const ACK = /^\W*ack(?![a-z])\W*(\d{1,6})?\b[\s,.:;-]*(.*)$/is;
const MOST_ANSWERS = 10;

/** Takes ACK from a safety contact, who may have no data and no account. */
export async function readAcknowledgement(services: Services, text: IncomingText): Promise<boolean> {
  const [said, number, comment = ""] = ACK.exec(plainDigits(text.body)) ?? [];
  if (said === undefined) return false;
  return inTransaction(services, async (work) => {
    const { tx } = work;
    const { phone } = text;
    const contacts = await tx.find("safetyContacts", { phone });
    if (contacts.length === 0) return false;
    const calls = await tx.find("incidents", {
      gameId: contacts.map(({ gameId }) => gameId),
      kind: "help",
      status: "open",
    });
    const meant = calls.filter((call) => number === undefined || call.number === Number(number));
    const call = meant.length === 1 ? meant[0] : undefined;
    const contact = contacts.find(({ gameId }) => gameId === call?.gameId);
    if (call && contact) {
      const incident = await setStatus(work, call, contact.name, "acknowledged");
      if (comment !== "") await addWords(work, incident, contact.name, { text: comment });
    }
    const gameId = (contact ?? contacts.at(-1))?.gameId;
    await text.file(tx, { gameId, problem: !call && comment !== "" ? "ack_unmatched" : undefined });
    if (await mayAnswer(work, phone, "ack", MOST_ANSWERS))
      await queueText(work, { phone, gameId, kind: "safety", body: answerToAck(meant, number) });
    return true;
  });
}

function answerToAck(meant: readonly Incident[], number: string | undefined): string {
  const numbers = meant.map((call) => call.number).join(", ");
  if (meant.length === 1) return `Call for help ${numbers} is acknowledged in your name.`;
  if (meant.length === 0) return "No such call is waiting. Someone may have acknowledged it already.";
  return number === undefined
    ? `Which call? Nothing was acknowledged. Send ACK and one of: ${numbers}.`
    : "Two games have a call with that number. Nothing was acknowledged: use the link.";
}

/** Adds whatever else comes from a number with an incident to its timeline, and to the inbox so that it is read. */
export async function readFollowUp(services: Services, text: IncomingText): Promise<boolean> {
  if (readKeyword(text.body) !== undefined || !(await incidentOf(services.store, text.phone))) return false;
  return inTransaction(services, async (work) => {
    const { tx, now } = work;
    const { phone, body } = text;
    const before = await incidentOf(tx, phone);
    const awaitsCode = (await tx.count("verifications", { phone, state: ["queued", "open"] })) > 0;
    if (!before || (awaitsCode && findCode(body) !== undefined)) return false;
    const staff = await findOne(tx, "staff", { phone });
    if (staff && (await isDeskWork(tx, await desksAround(tx, staff, now), body))) return false;
    const player = await findOne(tx, "players", { gameId: before.gameId, phone });
    const actor = player?.name ?? staff?.username ?? formatPhone(phone);
    const incident = await addWords(work, before, actor, await wordsOf(tx, text));
    await text.file(tx, { gameId: incident.gameId, playerId: player?.id, problem: "about_incident" });
    if (player && player.id === incident.playerId && (await mayAnswer(work, phone, "follow-up")))
      await tellPlayer(work, incident, "text_call_added");
    return true;
  });
}

async function incidentOf(reader: Reader, phone: string): Promise<Incident | undefined> {
  const playerId = (await reader.find("players", { phone })).map(({ id }) => id);
  const newest = { descending: true };
  return (
    (await findOne(reader, "incidents", { playerId, status: UNCLOSED }, newest)) ??
    findOne(reader, "incidents", { phone, status: UNCLOSED }, newest)
  );
}

/** It may be from a borrowed phone. No game can be told from it, so it goes to the organisers' inbox, marked. */
export async function readStrangersCall({ store }: Services, text: IncomingText): Promise<boolean> {
  if (!asksForHelp(text.body)) return false;
  await store.transact((tx) => text.file(tx, { problem: "call_from_stranger" }));
  return true;
}
