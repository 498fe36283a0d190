import { PLAYERS_CODES } from "../../core/rules/codes.ts";
import { readKeyword } from "../../core/rules/keywords.ts";
import { findCode } from "../../core/rules/replies.ts";
import { MINUTE } from "../../core/rules/time.ts";
import type { Reader } from "../../platform/store/store.ts";
import { findBibs } from "./bib-commands.ts";

/** A code that ran out this recently may still be what they are sending. */
const RECENT_MS = 15 * MINUTE;

/** For someone who is both: whether a text with no command comes from them as a player or as a marshal. */
export async function playerOrMarshal(
  reader: Reader,
  { phone, list, gameIds }: { phone: string; list: string; gameIds: readonly string[] },
  now: number,
): Promise<"player" | "marshal" | "either"> {
  if ((await reader.count("players", { phone })) === 0) return "marshal";
  if (readKeyword(list) !== undefined) return "player";
  if (list.includes("#") || findCode(list) === undefined) return "marshal";
  const read = await findBibs(reader, gameIds, list);
  const namesPlayers = read.isOk() ? read.value.found.length > 0 : read.error.doubt === "one_or_two";
  if (!namesPlayers) return "player";
  const codes = await reader.find("verifications", { phone, purpose: PLAYERS_CODES });
  return codes.some(({ expiresAt }) => (expiresAt ?? now) > now - RECENT_MS) ? "either" : "marshal";
}
