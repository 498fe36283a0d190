import { setImmediate } from "node:timers/promises";
import type { Arrival } from "../../core/records/arrivals.ts";
import type { Player } from "../../core/records/games.ts";
import { type Contest, type Flag, judge } from "../../core/rules/flags.ts";
import { groupBy } from "../../core/rules/groups.ts";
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

/** The flags of these arrivals, by id. It reads the other arrivals of their players, and no more. */
export async function loadFlags(
  reader: Reader,
  contest: Contest,
  arrivals: readonly Arrival[],
): Promise<Map<string, Flag[]>> {
  const byPlayer = await arrivalsOf(reader, [...new Set(arrivals.map(({ playerId }) => playerId))]);
  const stops = [...byPlayer.values()].flatMap((own) => judge(contest, own).flatMap((stop) => stop ?? []));
  const flags = new Map(stops.map((stop) => [stop.arrival.id, stop.flags]));
  return new Map(arrivals.map(({ id }) => [id, flags.get(id) ?? []]));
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
  const byPlayer = await arrivalsOf(
    reader,
    players.map(({ id }) => id),
  );
  return players.map((player) => scorecard(contest, player, byPlayer.get(player.id) ?? []));
}

async function arrivalsOf(reader: Reader, playerIds: readonly string[]): Promise<Map<string, Arrival[]>> {
  const arrivals = playerIds.length > 0 ? await reader.find("arrivals", { playerId: playerIds }) : [];
  return groupBy(arrivals, ({ playerId }) => playerId);
}
