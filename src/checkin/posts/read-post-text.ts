import type { Player } from "../../core/records/games.ts";
import { asksForHelp } from "../../core/rules/distress.ts";
import { UNCLOSED } from "../../core/rules/incidents.ts";
import { readKeyword } from "../../core/rules/keywords.ts";
import { isRightAnswer, readPostWords } from "../../core/rules/posts.ts";
import { hideCodes } from "../../core/rules/replies.ts";
import { MINUTE } from "../../core/rules/time.ts";
import { type IncomingText, mayAnswer } from "../../messaging/texts/incoming.ts";
import { fingerprint } from "../../platform/ids.ts";
import type { Desk } from "../../platform/look-ups/current-desk.ts";
import type { Services } from "../../platform/services.ts";
import { isReached, type Limit, spend } from "../../platform/store/limits.ts";
import type { Reader } from "../../platform/store/store.ts";
import { inTransaction, type Work } from "../../platform/work.ts";
import { answerPlayer } from "../arrivals/player-texts.ts";
import { languageOf } from "../arrivals/visit.ts";
import { arriveAtPost, presumedPresent } from "./arrive.ts";
import { tellOfPost } from "./post-texts.ts";

/** Enough for someone whose answer went astray. */
const MOST_REPEATED_ANSWERS = 3;
/** Too long to be "ok", and so perhaps a guess. */
const ONE_WORD = /^\s*\p{L}[\p{L}\d]{4,}\W*$/u;

function guessLimit({ site }: Work, phone: string): Limit {
  return { key: `words:${fingerprint(site.secret, phone)}`, most: 10, windowMs: 15 * MINUTE };
}

/** Takes a post's word from a player. It reads first, since any keyword or six digits may be the answer that follows. */
export async function readPostText(services: Services, text: IncomingText): Promise<boolean> {
  const { phone, body } = text;
  const words = readPostWords(body);
  if (words.length === 0 && (!ONE_WORD.test(body) || readKeyword(body))) return false;
  return inTransaction(services, async (work) => {
    const { tx, now } = work;
    const everywhere = await tx.find("players", { phone });
    const posts = await tx.find("checkpoints", {
      gameId: everywhere.map(({ gameId }) => gameId),
      unstaffed: true,
    });
    const typed = words.find(({ word }) => posts.some(({ postWord }) => postWord === word));
    const checkpoint = posts.find(({ postWord }) => postWord === typed?.word);
    const game = checkpoint && (await tx.get("games", checkpoint.gameId));
    if (typed && checkpoint && game) {
      const players = everywhere.filter(({ gameId }) => gameId === game.id);
      return takeWord(work, text, { game, checkpoint }, players, typed.answer);
    }
    if (posts.length > 0 && text.attempt === 1) await spend(tx, guessLimit(work, phone), now);
    return false;
  });
}

/** A call for help after the word, or more about one, is left for its own reader, once the word has shown where they are. */
async function takeWord(
  work: Work,
  text: IncomingText,
  post: Desk,
  players: readonly Player[],
  answer: string,
): Promise<boolean> {
  const { tx, now } = work;
  const { game, checkpoint } = post;
  const isCall =
    !isRightAnswer(checkpoint, answer) &&
    (asksForHelp(text.body) || (answer !== "" && (await hasCall(tx, players))));
  const present = await presumedPresent(tx, post, players);
  const [player] = present;
  const how = { via: "post_text", delivery: "sms", distanceMetres: null } as const;
  const arrived = (await isReached(tx, guessLimit(work, text.phone), now))
    ? undefined
    : await arriveAtPost(work, post, present, { ...how, at: text.sentAt, answer: isCall ? "" : answer });
  if (isCall || !player) return false;

  const problem = arrived ? (arrived.isErr() ? "game_finished" : undefined) : "too_many_words";
  // Marshals read the inbox, and words and answers are for organisers.
  const message = checkpoint.question === null ? hideCodes(answer) : "";
  await text.file(tx, {
    gameId: game.id,
    playerId: player.id,
    problem: problem ?? (message === "" ? undefined : "after_word"),
    shown: `(The word of ${checkpoint.name}) ${message}`.trim(),
  });
  const isNews = arrived?.isOk() && arrived.value.some((visit) => visit.isNews);
  if (!isNews && !(await mayAnswer(work, text.phone, problem ?? "word", problem ? 1 : MOST_REPEATED_ANSWERS)))
    return true;
  if (arrived?.isOk()) await tellOfPost(work, arrived.value);
  else
    await answerPlayer(
      work,
      player,
      languageOf({ game, player }).say(arrived ? "text_game_over" : "text_too_many_words"),
    );
  return true;
}

async function hasCall(reader: Reader, players: readonly Player[]): Promise<boolean> {
  return (
    (await reader.count("incidents", {
      playerId: players.map(({ id }) => id),
      kind: "help",
      status: UNCLOSED,
    })) > 0
  );
}
