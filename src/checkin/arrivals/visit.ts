import { ok } from "neverthrow";
import type { Arrival } from "../../core/records/arrivals.ts";
import type { Checkpoint, Game, Player, Route } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { isWaiting } from "../../core/rules/arrivals.ts";
import { isOffRoute } from "../../core/rules/itinerary.ts";
import { isHeld } from "../../core/rules/posts.ts";
import { openVisit } from "../../core/rules/prior-visit.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { mayWork } from "../../core/rules/roles.ts";
import { type Language, languageFor } from "../../core/wording/languages.ts";
import type { Reason } from "../../core/wording/reasons.ts";
import { routeOf } from "../../platform/look-ups/course.ts";
import { findOne, type Reader } from "../../platform/store/store.ts";

/** Who is where. */
export interface Scene {
  game: Game;
  checkpoint: Checkpoint;
  player: Player;
  /** The player's, if they have one. */
  route: Route | undefined;
}

/** An arrival with all that it refers to. */
export interface Visit extends Scene {
  arrival: Arrival;
}

export async function visitOf(reader: Reader, arrival: Arrival | undefined): Promise<Visit | undefined> {
  if (!arrival) return undefined;
  const game = await reader.get("games", arrival.gameId);
  const checkpoint = await reader.get("checkpoints", arrival.checkpointId);
  const player = await reader.get("players", arrival.playerId);
  return (
    game &&
    checkpoint &&
    player && { game, checkpoint, player, route: await routeOf(reader, player), arrival }
  );
}

export async function findVisit(
  reader: Reader,
  arrivalId: string,
  missing: Reason = "arrival_unknown",
): Promise<Outcome<Visit>> {
  const visit = await visitOf(reader, await reader.get("arrivals", arrivalId));
  return visit ? ok(visit) : refuse(missing);
}

/** As `findVisit`, for those who work its checkpoint. */
export async function findOwnVisit(reader: Reader, staff: Staff, arrivalId: string): Promise<Outcome<Visit>> {
  return (await findVisit(reader, arrivalId)).andThen((visit) =>
    mayWork(staff, visit.checkpoint.id) ? ok(visit) : refuse("not_your_checkpoint"),
  );
}

/** The arrival that these players, who share a phone, would be asking about. */
export async function latestArrival(
  reader: Reader,
  players: readonly Player[],
): Promise<Arrival | undefined> {
  return latestOf(await reader.find("arrivals", { playerId: players.map(({ id }) => id) }));
}

/** One that waits comes before any other, unless it waits for a press and the player has moved on. */
export function latestOf(arrivals: readonly Arrival[]): Arrival | undefined {
  const touched = ({ receivedAt, sentAt, confirmedAt }: Arrival): number =>
    Math.max(receivedAt, sentAt ?? 0, confirmedAt ?? 0);
  const isLeft = ({ playerId, arrivedAt }: Arrival): boolean =>
    arrivals.some((other) => other.playerId === playerId && other.arrivedAt > arrivedAt);
  const waiting = arrivals.filter(
    (each) => isWaiting(each) && !(each.delivery === "trusted" && isLeft(each)),
  );
  return (waiting.length > 0 ? waiting : arrivals).toSorted((a, b) => touched(a) - touched(b)).at(-1);
}

/** The latest visits to this checkpoint of the others who share the player's phone. */
export async function phoneMatesAt(reader: Reader, { game, checkpoint, player }: Scene): Promise<Visit[]> {
  if (!game.sharedPhones || player.phone === null) return [];
  const visits: Visit[] = [];
  for (const mate of await reader.find("players", { gameId: game.id, phone: player.phone })) {
    const where = { checkpointId: checkpoint.id, playerId: mate.id, superseded: false };
    const arrival = mate.id === player.id ? undefined : await findOne(reader, "arrivals", where);
    if (arrival) visits.push({ game, checkpoint, player: mate, route: await routeOf(reader, mate), arrival });
  }
  return visits;
}

/** Those of them who were tapped here, and may be standing beside the phone. */
export async function unconfirmedMates(reader: Reader, scene: Scene, now: number): Promise<Visit[]> {
  const present: Visit[] = [];
  for (const mate of await phoneMatesAt(reader, scene))
    if (openVisit(await reader.find("arrivals", { playerId: mate.player.id }), scene.checkpoint.id, now))
      present.push(mate);
  return present;
}

export function languageOf({ game, player }: Pick<Scene, "game" | "player">): Language {
  return languageFor(player.locale, game.locale);
}

export function namesOf(visits: readonly Visit[]): string {
  return visits.map(({ player }) => player.name).join(", ");
}

/** A clue leads on along the route, so it is not for someone who has strayed here, is far away or has yet to answer. */
export function clueAt({
  checkpoint,
  route,
  arrival,
}: Pick<Visit, "checkpoint" | "route" | "arrival">): string | null {
  return isOffRoute(route, checkpoint.id) || isHeld(checkpoint, arrival) ? null : checkpoint.clue;
}
