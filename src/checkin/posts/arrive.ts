import { ok } from "neverthrow";
import type { Arrival } from "../../core/records/arrivals.ts";
import type { Way } from "../../core/records/fields.ts";
import type { Player } from "../../core/records/games.ts";
import { isOffRoute } from "../../core/rules/itinerary.ts";
import { type PostPress, pressedAgain, toMend, wrongAnswersIn } from "../../core/rules/post-presses.ts";
import { isFar, owesAnswer, type Tries, triesAt } from "../../core/rules/posts.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { scorecard } from "../../core/rules/scoring.ts";
import { clockTime } from "../../core/rules/time.ts";
import { contestOf, routeOf } from "../../platform/look-ups/course.ts";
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
  const tries = await triesOf(tx, post, players);
  const wrongAnswers = wrongAnswersIn(post.checkpoint, press.answer, tries);
  const triesLeft = tries.left - (wrongAnswers?.length ?? 0);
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
export async function triesOf(
  reader: Reader,
  { game, checkpoint }: Desk,
  players: readonly Player[],
): Promise<Tries> {
  if (checkpoint.question === null) return triesAt(checkpoint, []);
  const sharers = await reader.find("players", {
    gameId: game.id,
    phone: players.flatMap(({ phone }) => phone ?? []),
  });
  const where = { checkpointId: checkpoint.id, playerId: sharers.map(({ id }) => id) };
  return triesAt(checkpoint, await reader.find("arrivals", where));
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
  const wasHere = arrivals.some(({ checkpointId }) => checkpointId === scene.checkpoint.id);
  const card = wasHere && scorecard(await contestOf(tx, scene.game), scene.player, arrivals);
  const held = card && toMend(card, scene.checkpoint.id, at);
  if (card && held) {
    const press: PostPress = { ...seen, ...facts };
    return mend(work, { ...scene, arrival: held.arrival }, pressedAgain(card, held, press));
  }
  const tapped = await recordSeen(work, scene, seen, { delivery, proof: { via, browser, ...facts } });
  return { ...tapped, isNews: tapped.effect === "confirmed" };
}

async function mend(work: NamedWork, before: Visit, arrival: Arrival): Promise<Visit & { isNews: boolean }> {
  const { game, checkpoint, arrival: was } = before;
  work.tx.put("arrivals", arrival);
  const mended = [
    owesAnswer(checkpoint, was) && !owesAnswer(checkpoint, arrival) && "The right answer",
    arrival.arrivedAt !== was.arrivedAt &&
      `In place of the press of ${clockTime(was.arrivedAt, game.timeZone, true)}`,
    isFar(checkpoint, was) && !isFar(checkpoint, arrival) && `That was from ${was.distanceMetres} m away`,
  ].filter(Boolean);
  if (mended.length > 0) work.record("pressed_again", { ...before, detail: mended.join(". ") });
  // Not for a new time alone, or each text before the start would buy an answer.
  const isNews = arrival.wrongAnswers?.length !== was.wrongAnswers?.length;
  return { ...(await settle(work, { ...before, arrival })), isNews };
}
