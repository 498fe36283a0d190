import type { Incident } from "../../core/records/incidents.ts";
import { plainDigits } from "../../core/rules/text.ts";
import { type IncomingText, mayAnswer } from "../../messaging/texts/incoming.ts";
import { queueText } from "../../messaging/texts/outgoing.ts";
import type { Services } from "../../platform/services.ts";
import { inTransaction } from "../../platform/work.ts";
import { note } from "./calls.ts";
import { wordsOf } from "./digits.ts";
import { setStatus } from "./handle.ts";

const ACK =
  /^\W*(ack|acknowledged?|ok|okay|on my way)(?![a-z])(?:\W*(?:call|no)?\W*(\d{1,4})\b(?! ?(?:min|k?m\b)))?\W*(.*)$/is;
const MOST_ANSWERS = 10;

/** Takes ACK from a safety contact, who may have no data and no account. */
export async function readAcknowledgement(services: Services, text: IncomingText): Promise<boolean> {
  const [, word, number, comment = ""] = ACK.exec(plainDigits(text.body)) ?? [];
  if (word === undefined) return false;
  return inTransaction(services, async (work) => {
    const { tx } = work;
    const { phone } = text;
    const contacts = await tx.find("safetyContacts", { phone });
    if (contacts.length === 0) return false;
    const gameIds = contacts.map(({ gameId }) => gameId);
    const calls = await tx.find("incidents", { gameId: gameIds, kind: "help", status: "open" });
    // With no call waiting, an OK is about something else, and any more words may be a call of their own.
    if (calls.length === 0 && (!/^ack/i.test(word) || comment !== "")) return false;
    const meant = calls.filter((call) => number === undefined || call.number === Number(number));
    const call = meant.length === 1 ? meant[0] : undefined;
    const contact = contacts.find(({ gameId }) => gameId === call?.gameId);
    if (call && contact) {
      const incident = await setStatus(work, call, contact.name, "acknowledged");
      if (comment !== "")
        await note(work, incident, contact.name, { text: (await wordsOf(tx, text)).text }, "wrote");
    }
    const gameId = contact?.gameId ?? gameIds.at(-1);
    await text.file(tx, { gameId, problem: !call && comment !== "" ? "from_contact" : undefined });
    if (await mayAnswer(work, phone, "ack", MOST_ANSWERS))
      await queueText(work, { phone, gameId, kind: "safety", body: answerTo(meant, calls) });
    return true;
  });
}

function answerTo(meant: readonly Incident[], open: readonly Incident[]): string {
  const numbers = (calls: readonly Incident[]): number[] => [...new Set(calls.map(({ number }) => number))];
  if (meant.length === 1) return `Call for help ${numbers(meant)} is acknowledged in your name.`;
  if (open.length === 0) return "No call is waiting. Someone may have acknowledged it already.";
  if (numbers(meant).length === 1)
    return "Two games have a call with that number. Nothing was acknowledged: use the link.";
  return `Which call? Nothing was acknowledged. Send ACK and one of: ${numbers(open).join(", ")}.`;
}
