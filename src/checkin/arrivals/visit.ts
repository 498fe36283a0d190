import type { Arrival } from "../../core/records/arrivals.ts";
import type { Checkpoint, Game, Player } from "../../core/records/games.ts";
import { type Language, languageFor } from "../../core/wording/languages.ts";
import type { Reader } from "../../platform/store/store.ts";

/** Who is where. */
export interface Scene {
  game: Game;
  checkpoint: Checkpoint;
  player: Player;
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
  return game && checkpoint && player && { game, checkpoint, player, arrival };
}

/** The arrival that these players, who share a phone, would be asking about. */
export async function latestArrival(
  reader: Reader,
  players: readonly Player[],
): Promise<Arrival | undefined> {
  const arrivals = await reader.find("arrivals", { playerId: players.map(({ id }) => id) });
  const touched = ({ receivedAt, sentAt, confirmedAt }: Arrival): number =>
    Math.max(receivedAt, sentAt ?? 0, confirmedAt ?? 0);
  const waiting = arrivals.filter(({ status }) => status === "pending" || status === "sending");
  return (waiting.length > 0 ? waiting : arrivals).sort((a, b) => touched(a) - touched(b)).at(-1);
}

export function languageOf({ game, player }: Pick<Scene, "game" | "player">): Language {
  return languageFor(player.locale, game.locale);
}
