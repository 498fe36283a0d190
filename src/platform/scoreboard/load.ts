import { setImmediate } from "node:timers/promises";
import type { Arrival } from "../../core/records/arrivals.ts";
import type { Player } from "../../core/records/games.ts";
import type { Judged } from "../../core/rules/flags.ts";
import { groupBy } from "../../core/rules/groups.ts";
import { type Contest, itineraryOf } from "../../core/rules/itinerary.ts";
import { judge } from "../../core/rules/judging.ts";
import { type Scorecard, scorecard } from "../../core/rules/scoring.ts";
import {
  compareEntrants,
  type Entrant,
  entrantId,
  entrantOf,
  type RankedBy,
} from "../../core/rules/standings.ts";
import { inTurns } from "../in-turns.ts";
import type { Reader } from "../store/store.ts";

const PLAYERS_IN_A_TURN = 250;

export type Verdict = Pick<Judged, "flags" | "extra">;

/** How these arrivals are judged, by id. It reads what is known of their players, and no more. */
export async function loadVerdicts(
  reader: Reader,
  contest: Contest,
  arrivals: readonly Arrival[],
): Promise<Map<string, Verdict>> {
  const players = await reader.find("players", { id: arrivals.map(({ playerId }) => playerId) });
  return verdictsOn(contest, players, await arrivalsOf(reader, players));
}

/** `arrivals` are all of these players'. */
export function verdictsOn(
  contest: Contest,
  players: readonly Player[],
  arrivals: readonly Arrival[],
): Map<string, Verdict> {
  const byPlayer = groupBy(arrivals, ({ playerId }) => playerId);
  const visits = players.flatMap(
    (player) => judge(itineraryOf(contest, player.routeId), player, byPlayer.get(player.id) ?? []).visits,
  );
  return new Map(visits.map((visit) => [visit.arrival.id, visit]));
}

/** The players or teams on these scorecards, best first. */
export async function inOrder(
  contest: Contest,
  by: RankedBy,
  cards: Iterable<Scorecard>,
): Promise<Entrant[]> {
  const entrants: Entrant[] = [];
  const groups = groupBy(cards, ({ player }) => entrantId(player, by));
  await inTurns(groups.values(), (members) => entrants.push(entrantOf(contest, by, members)));
  return entrants.sort(compareEntrants);
}

/** Every player's scorecard, read a few at a time so that check-ins are answered meanwhile. */
export async function loadScorecards(reader: Reader, contest: Contest): Promise<Scorecard[]> {
  const cards: Scorecard[] = [];
  for (;;) {
    const query = { after: cards.at(-1)?.player.id, limit: PLAYERS_IN_A_TURN };
    const players = await reader.find("players", { gameId: contest.game.id }, query);
    cards.push(...(await scorecardsOf(reader, contest, players)));
    if (players.length < PLAYERS_IN_A_TURN) return cards;
    await setImmediate();
  }
}

export async function scorecardsOf(
  reader: Reader,
  contest: Contest,
  players: readonly Player[],
): Promise<Scorecard[]> {
  const arrivals = groupBy(await arrivalsOf(reader, players), (each) => each.playerId);
  const playerId = players.map(({ id }) => id);
  const given = await reader.find("adjustments", { playerId, undone: false });
  const adjustments = groupBy(given, (each) => each.playerId);
  return players.map((player) =>
    scorecard(contest, player, arrivals.get(player.id) ?? [], adjustments.get(player.id)),
  );
}

async function arrivalsOf(reader: Reader, players: readonly Player[]): Promise<Arrival[]> {
  return players.length > 0 ? reader.find("arrivals", { playerId: players.map(({ id }) => id) }) : [];
}
