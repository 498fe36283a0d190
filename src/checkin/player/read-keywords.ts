import { type Keyword, readKeyword } from "../../core/rules/keywords.ts";
import { MINUTE } from "../../core/rules/time.ts";
import { knownNumber } from "../../messaging/numbers/known.ts";
import { recordConsent } from "../../messaging/texts/consent.ts";
import type { Filing, IncomingText } from "../../messaging/texts/incoming.ts";
import { fingerprint } from "../../platform/ids.ts";
import type { Services } from "../../platform/services.ts";
import { spend } from "../../platform/store/limits.ts";
import type { Reader, Transaction } from "../../platform/store/store.ts";
import { answerPlayer } from "../arrivals/player-texts.ts";
import { languageOf, latestArrival, type Scene } from "../arrivals/visit.ts";
import { progressOf } from "./progress.ts";

/** For each keyword and number. Enough for a person, and an end to any loop with an auto-responder. */
const ANSWER_LIMIT = { most: 3, windowMs: 10 * MINUTE };

type Sender = Pick<Scene, "game" | "player">;

/** Takes STOP and START from any number. STOP gets no answer: that too would be a text. */
export async function readStopOrStart(services: Services, text: IncomingText): Promise<boolean> {
  const keyword = readKeyword(text.body);
  if (keyword !== "stop" && keyword !== "start") return false;
  await services.store.transact(async (tx) => {
    await recordConsent(tx, services, text);
    const sender = await senderOf(tx, text.phone);
    await text.file(tx, filingFor(sender));
    if (sender && keyword === "start" && (await mayAnswer(tx, services, text, keyword)))
      await answerPlayer(tx, services, sender.player, languageOf(sender).say("text_started"));
  });
  return true;
}

/** Takes HELP and STATUS from players. HELP also goes to the inbox, in case it means more than "how?". */
export async function readHelpOrStatus(services: Services, text: IncomingText): Promise<boolean> {
  const keyword = readKeyword(text.body);
  if (keyword !== "help" && keyword !== "status") return false;
  return services.store.transact(async (tx) => {
    const sender = await senderOf(tx, text.phone);
    if (!sender) return false;
    await text.file(tx, { ...filingFor(sender), problem: keyword === "help" ? "asked_for_help" : undefined });
    if (!(await mayAnswer(tx, services, text, keyword))) return true;
    const answer = keyword === "help" ? languageOf(sender).say("text_help") : await statusText(tx, sender);
    await answerPlayer(tx, services, sender.player, answer);
    return true;
  });
}

/** A stranger's keyword reaches neither a game nor the inbox, so nobody could erase it later. */
function filingFor(sender: Sender | undefined): Filing {
  return sender ? { gameId: sender.game.id, playerId: sender.player.id } : { erase: true };
}

/** A number may be in several games: it means an unfinished one, and of those the one it was last seen in. */
async function senderOf(reader: Reader, phone: string): Promise<Sender | undefined> {
  const everywhere = await reader.find("players", { phone });
  const games = await reader.find("games", { id: everywhere.map(({ gameId }) => gameId) });
  const playing = everywhere.filter(({ gameId }) =>
    games.some(({ id, finishedAt }) => id === gameId && finishedAt === null),
  );
  const players = playing.length > 0 ? playing : everywhere;
  const latest = await latestArrival(reader, players);
  const player = players.find(({ id }) => id === latest?.playerId) ?? players.at(-1);
  const game = games.find(({ id }) => id === player?.gameId);
  return player && game && { game, player };
}

async function mayAnswer(
  tx: Transaction,
  { site, clock }: Services,
  { phone }: IncomingText,
  keyword: Keyword,
): Promise<boolean> {
  if ((await knownNumber(tx, site, phone)).stopped) return false;
  return spend(tx, { ...ANSWER_LIMIT, key: `answer:${keyword}:${fingerprint(site.secret, phone)}` }, clock());
}

async function statusText(reader: Reader, sender: Sender): Promise<string> {
  const { game, player } = sender;
  const { say, time } = languageOf(sender);
  const { stops, reached, total } = await progressOf(reader, game, player);
  const progress = say("text_status", { reached, total });
  const last = stops.findLast(({ state }) => state === "reached");
  if (!last) return progress;
  const when = time(last.arrivedAt, game.timeZone);
  return `${progress} ${say("text_status_last", { checkpoint: last.name, time: when })}`;
}
