import { checkIn } from "../../checkin/arrivals/confirm.ts";
import { answerPlayer } from "../../checkin/arrivals/player-texts.ts";
import { languageOf, latestArrival } from "../../checkin/arrivals/visit.ts";
import type { Player } from "../../core/records/games.ts";
import type { Incident } from "../../core/records/incidents.ts";
import { asksForHelp } from "../../core/rules/distress.ts";
import { readKeyword } from "../../core/rules/keywords.ts";
import { findPosition } from "../../core/rules/positions.ts";
import { findCode, hideCodes } from "../../core/rules/replies.ts";
import { DAY } from "../../core/rules/time.ts";
import { type IncomingText, mayAnswer } from "../../messaging/texts/incoming.ts";
import type { Services } from "../../platform/services.ts";
import type { Reader } from "../../platform/store/store.ts";
import { inTransaction, type Work } from "../../platform/work.ts";
import { addWords, callForHelp, tellPlayer, type Words } from "./calls.ts";

const MOST_RECEIPTS = 3;

/** Takes a player's call for help. It is stored before anything is asked of Vonage. */
export async function readPlayerCall(services: Services, text: IncomingText): Promise<boolean> {
  if (!asksForHelp(text.body)) return false;
  const incidents = await inTransaction(services, (work) => takeCall(work, text));
  const code = findCode(text.body);
  if (incidents.length > 0 && code !== undefined) await tryCode(services, text, code, incidents);
  return incidents.length > 0;
}

async function takeCall(work: Work, text: IncomingText): Promise<Incident[]> {
  const { tx, now } = work;
  const { phone } = text;
  const players = await entriesMeant(tx, phone, now);
  const words = await wordsOf(tx, text);
  const incidents: Incident[] = [];
  for (const player of players) incidents.push(await callForHelp(work, player, words));
  const [player, incident] = [players.at(-1), incidents.at(-1)];
  if (!player || !incident) return [];
  await text.file(tx, { gameId: player.gameId, playerId: player.id });
  if (!(await mayAnswer(work, phone, "call", MOST_RECEIPTS))) return incidents;
  await tellPlayer(work, incident, "text_call_received");
  // Networks require this answer to HELP, however it is punctuated.
  const game = readKeyword(text.body) === "help" && (await tx.get("games", player.gameId));
  if (game) await answerPlayer(work, player, languageOf({ game, player }).say("text_help"));
  return incidents;
}

/** A number may be in several games. It means the one where it was seen today, else every one that is running. */
export async function entriesMeant(reader: Reader, phone: string, now: number): Promise<Player[]> {
  const everywhere = await reader.find("players", { phone });
  if (everywhere.length <= 1) return everywhere;
  const running = await reader.find("games", {
    id: everywhere.map(({ gameId }) => gameId),
    finishedAt: null,
  });
  const playing = everywhere.filter(({ gameId }) => running.some(({ id }) => id === gameId));
  const latest = await latestArrival(reader, everywhere);
  const seen = everywhere.filter(({ id }) => id === latest?.playerId && now - latest.arrivedAt < DAY);
  if (seen.some((player) => playing.includes(player))) return seen;
  const meant = [...seen, ...playing];
  return meant.length > 0 ? meant : everywhere.slice(-1);
}

/** Six digits may be a grid reference, so they are hidden from staff only while they could be a code that works. */
export async function wordsOf(reader: Reader, { phone, body }: IncomingText): Promise<Words> {
  const codes = await reader.count("verifications", { phone, state: "open" });
  return { text: codes > 0 ? hideCodes(body) : body, position: findPosition(body) };
}

/** A false alarm must not cost them their check-in. If the number is not their code, staff need to read it. */
async function tryCode(
  services: Services,
  text: IncomingText,
  code: string,
  incidents: readonly Incident[],
): Promise<void> {
  const { phone, body, sentAt } = text;
  await checkIn(services, { phone, code, via: "sms", madeAt: sentAt }, async (work, outcome) => {
    const reason = outcome.isErr() ? outcome.error[0]?.reason : undefined;
    if (reason !== "wrong_code" && reason !== "too_many_tries") return;
    for (const incident of await work.tx.find("incidents", { id: incidents.map(({ id }) => id) })) {
      const revealed = incident.text.includes("•") ? { ...incident, text: "" } : incident;
      await addWords(work, revealed, incident.playerName ?? "", { text: body });
    }
  });
}
