import type { Game } from "../../core/records/games.ts";
import { networkOf } from "../../core/rules/addresses.ts";
import { DAY, HOUR } from "../../core/rules/time.ts";
import { fingerprint } from "../../platform/ids.ts";
import type { Site } from "../../platform/services.ts";
import type { Limit } from "../../platform/store/limits.ts";

// Anyone with a link or a sign can have a code sent. One that is put to use is given back, so a crowd gets through.

/** Joining is counted apart from posts, so that a stranger cannot stop play, and by its link, so that a new one starts afresh. */
export function scopeOf({ id, joinKey }: Game, way: "joining" | "posts"): string {
  return way === "joining" ? `${id}:${joinKey}` : id;
}

/** Half as many again as a venue's crowd, all asking at once. */
export function networkLimit({ secret }: Site, scope: string, address: string): Limit {
  return { key: `claim:${fingerprint(secret, `${scope} ${networkOf(address)}`)}`, most: 150, windowMs: DAY };
}

/** More than one network can use up, and with room for every player to lose one. */
export function gameLimit({ secret }: Site, scope: string, players: number): Limit {
  return { key: `claim:${fingerprint(secret, scope)}`, most: 250 + players, windowMs: DAY };
}

/** For all games together, since it also keeps a stranger from pestering someone. */
export function numberLimit({ secret }: Site, phone: string): Limit {
  return { key: `claim:${fingerprint(secret, phone)}`, most: 5, windowMs: HOUR };
}
