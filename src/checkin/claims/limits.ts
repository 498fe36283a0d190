import type { Claim } from "../../core/records/phones.ts";
import { DAY, HOUR } from "../../core/rules/time.ts";
import { fingerprint } from "../../platform/ids.ts";
import type { Site } from "../../platform/services.ts";
import type { Limit } from "../../platform/store/limits.ts";

// Anyone with a link or a sign can have a code sent. One that is put to use is given back, so a crowd gets through.

/** Half as many again as a venue's crowd, all asking at once. */
export function networkLimit({ gameId, network }: Pick<Claim, "gameId" | "network">): Limit {
  return { key: `claim:${gameId}:${network}`, most: 150, windowMs: DAY };
}

/** For all games together, since it also keeps a stranger from pestering someone. */
export function numberLimit({ secret }: Site, phone: string): Limit {
  return { key: `claim:${fingerprint(secret, phone)}`, most: 5, windowMs: HOUR };
}

/** More than one network can use up, and with room for every player to lose one. */
export function gameLimit(gameId: string, players = 0): Limit {
  return { key: `claim:${gameId}`, most: 250 + players, windowMs: DAY };
}
