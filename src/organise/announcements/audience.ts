import { ok } from "neverthrow";
import type { Game, Player } from "../../core/records/games.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { whereabouts } from "../../core/rules/whereabouts.ts";
import { contestOf } from "../../platform/look-ups/course.ts";
import { loadScorecards } from "../../platform/scoreboard/load.ts";
import type { Reader } from "../../platform/store/store.ts";

export interface Audience {
  /** Reads after "to". */
  name: string;
  players: Player[];
}

/** Everyone includes those who have withdrawn, who may still be walking back. */
export async function findAudience(
  reader: Reader,
  game: Game,
  choice: { audience: string; team: string },
): Promise<Outcome<Audience>> {
  const gameId = game.id;
  switch (choice.audience) {
    case "everyone":
      return ok({
        name: "everyone",
        players: await reader.find("players", { gameId }, { orderBy: "sortKey" }),
      });
    case "out":
      return ok({ name: "those still out", players: await playersStillOut(reader, game) });
    case "team": {
      const players = await reader.find("players", { gameId, teamKey: choice.team }, { orderBy: "sortKey" });
      const name = players[0]?.team;
      return name ? ok({ name, players }) : refuse("team_unknown", { field: "team" });
    }
    default:
      return refuse("audience_unknown", { field: "audience" });
  }
}

async function playersStillOut(reader: Reader, game: Game): Promise<Player[]> {
  const cards = await loadScorecards(reader, await contestOf(reader, game));
  return cards.flatMap((card) => (whereabouts(card) ? card.player : []));
}

export async function teamsOf(reader: Reader, gameId: string): Promise<[key: string, name: string][]> {
  const players = await reader.find("players", { gameId });
  const teams = new Map(
    players.flatMap(({ teamKey, team }) => (teamKey && team ? [[teamKey, team] as const] : [])),
  );
  return [...teams].sort(([a], [b]) => (a < b ? -1 : 1));
}
