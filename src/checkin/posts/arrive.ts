import { ok } from "neverthrow";
import type { Arrival } from "../../core/records/arrivals.ts";
import type { Way } from "../../core/records/fields.ts";
import type { Player } from "../../core/records/games.ts";
import { isOffRoute } from "../../core/rules/itinerary.ts";
import { heldAtPost, type PostPress, pressedAgain, wrongAnswersIn } from "../../core/rules/post-presses.ts";
import { ANSWER_TRIES, answersTried, isFar, owesAnswer } from "../../core/rules/posts.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { routeOf } from "../../platform/look-ups/course.ts";
import type { Desk } from "../../platform/look-ups/current-desk.ts";
import type { Reader } from "../../platform/store/store.ts";
import { inNameOf, type NamedWork, type Work } from "../../platform/work.ts";
import type { PostProof } from "../arrivals/confirm.ts";
import { recordSeen, settle } from "../arrivals/record-seen.ts";
import type { Scene, Visit } from "../arrivals/visit.ts";

/** A press at a sign, or its word in a text, from a phone that is known to be the players'. */
export interface Press extends Pick<PostProof, "via" | "browser" | "distanceMetres"> {
  at: number;
  delivery: Way;
  /** Empty for none. */
  answer: string;
}

export interface PostVisit extends Visit {
  /** The press made an arrival, or put one right. */
  isNews: boolean;
  triesLeft: number;
}

export type PostVisits = readonly [PostVisit, ...PostVisit[]];

/** Checks in each of `players`. It writes nothing if it refuses. */
export async function arriveAtPost(
  work: Work,
  post: Desk,
  players: readonly Player[],
  press: Press,
): Promise<Outcome<PostVisits>> {
  const { tx } = work;
  if (press.at >= (post.game.finishedAt ?? Infinity)) return refuse("game_finished");
  const tried = await answersTriedBy(tx, post, players);
  const wrongAnswers = wrongAnswersIn(post.checkpoint, press.answer, tried);
  const triesLeft = Math.max(0, ANSWER_TRIES - tried.size - (wrongAnswers?.length ?? 0));
  const visits: PostVisit[] = [];
  for (const player of players) {
    const scene = { ...post, player, route: await routeOf(tx, player) };
    const own = inNameOf(work, player.name);
    const visit = await arriveAlone(own, scene, press, wrongAnswers);
    const [wrong] = wrongAnswers ?? [];
    if (wrong && owesAnswer(post.checkpoint, visit.arrival))
      own.record("answered_wrongly", { ...scene, detail: wrong });
    visits.push({ ...visit, triesLeft });
  }
  const [first, ...others] = visits;
  return first ? ok([first, ...others]) : refuse("nobody_chosen", { field: "player" });
}

/** Tries belong to the phone, or a family would have three for each child. */
export async function answersTriedBy(
  reader: Reader,
  { game, checkpoint }: Desk,
  players: readonly Player[],
): Promise<Set<string>> {
  if (checkpoint.question === null) return new Set();
  const sharers = await reader.find("players", {
    gameId: game.id,
    phone: players.flatMap(({ phone }) => phone ?? []),
  });
  const where = { checkpointId: checkpoint.id, playerId: sharers.map(({ id }) => id) };
  return answersTried(checkpoint, await reader.find("arrivals", where));
}

/** Of a phone's players, those who should be at this post or, if none should, all. */
export async function presumedPresent(
  reader: Reader,
  { checkpoint }: Desk,
  players: readonly Player[],
): Promise<readonly Player[]> {
  const expected: Player[] = [];
  for (const player of players)
    if (!player.withdrawn && !isOffRoute(await routeOf(reader, player), checkpoint.id)) expected.push(player);
  return expected.length > 0 ? expected : players;
}

async function arriveAlone(
  work: NamedWork,
  scene: Scene,
  { at, via, browser, delivery, distanceMetres }: Press,
  wrongAnswers: Arrival["wrongAnswers"],
): Promise<Visit & { isNews: boolean }> {
  const { tx, now } = work;
  const facts = { distanceMetres, wrongAnswers };
  const seen =
    via === "post_text"
      ? ({ arrivedAt: at, receivedAt: now, entry: "text", reason: null } as const)
      : ({ arrivedAt: at, receivedAt: at, entry: "live", reason: null } as const);
  const arrivals = await tx.find("arrivals", { playerId: scene.player.id });
  const held = heldAtPost(scene, arrivals, at);
  if (held) return tryAgain(work, { ...scene, arrival: held }, arrivals, { ...seen, ...facts });
  const tapped = await recordSeen(work, scene, seen, { delivery, proof: { via, browser, ...facts } });
  return { ...tapped, isNews: tapped.effect === "confirmed" };
}

async function tryAgain(
  work: NamedWork,
  before: Visit,
  arrivals: readonly Arrival[],
  press: PostPress,
): Promise<Visit & { isNews: boolean }> {
  const { checkpoint, arrival: was } = before;
  const arrival = pressedAgain(checkpoint, arrivals, was, press);
  work.tx.put("arrivals", arrival);
  const mended = [
    owesAnswer(checkpoint, was) && !owesAnswer(checkpoint, arrival) && "The right answer",
    isFar(checkpoint, was) &&
      !isFar(checkpoint, arrival) &&
      `Near it, after a press from ${was.distanceMetres} m away`,
  ].filter(Boolean);
  if (mended.length > 0) work.record("pressed_again", { ...before, detail: mended.join("; ") });
  const isNews = mended.length > 0 || Boolean(press.wrongAnswers?.length);
  return { ...(await settle(work, { ...before, arrival })), isNews };
}
