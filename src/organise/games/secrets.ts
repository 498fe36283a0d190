import type { Checkpoint, Game } from "../../core/records/games.ts";
import { asksForHelp } from "../../core/rules/distress.ts";
import { POST_WORD_LENGTH } from "../../core/rules/posts.ts";
import { randomLetters } from "../../platform/random-letters.ts";
import type { Reader } from "../../platform/store/store.ts";

/** 85 bits, in letters that can be copied from a sign. */
const KEY_LENGTH = 20;

export const NO_SIGN = { postKey: null, postWord: null };

export function newPrintedKey(): string {
  return randomLetters(KEY_LENGTH).toLowerCase();
}

/** A game gets its link when it first opens for joining. */
export function withJoinKey(game: Game): Game {
  return game.joinOpen && game.joinKey === null ? { ...game, joinKey: newPrintedKey() } : game;
}

/** A checkpoint gets its address and word when it first becomes a post. */
export async function withSign(reader: Reader, checkpoint: Checkpoint): Promise<Checkpoint> {
  if (!checkpoint.unstaffed || checkpoint.postKey !== null) return checkpoint;
  return { ...checkpoint, postKey: newPrintedKey(), postWord: await newWord(reader) };
}

/** With no vowel or digit it is no keyword and no code. A text names no game, so no two posts anywhere share one. */
async function newWord(reader: Reader): Promise<string> {
  const postWord = randomLetters(POST_WORD_LENGTH);
  const isFree = !asksForHelp(postWord) && (await reader.count("checkpoints", { postWord })) === 0;
  return isFree ? postWord : newWord(reader);
}
