import type { Reader } from "../../platform/store/store.ts";

export interface Contents {
  checkpoints: number;
  players: number;
  arrivals: number;
  incidents: number;
}

export async function contentsOf(reader: Reader, gameId: string): Promise<Contents> {
  return {
    checkpoints: await reader.count("checkpoints", { gameId }),
    players: await reader.count("players", { gameId }),
    arrivals: await reader.count("arrivals", { gameId }),
    incidents: await reader.count("incidents", { gameId }),
  };
}
