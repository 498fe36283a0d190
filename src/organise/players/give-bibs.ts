import { err, ok } from "neverthrow";
import type { Player } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import type { Outcome } from "../../core/rules/refusal.ts";
import { rangeProblems } from "../../core/rules/settings.ts";
import { counted } from "../../core/wording/counted.ts";
import { organiseGame } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import { changePlayer } from "./save-player.ts";

const HIGHEST_FIRST_BIB = 1_000_000;

export interface GivenBibs {
  /** In order of entry, and so of their new bibs. */
  players: Player[];
  /** The numbers that were left out because an unknown bib has them. */
  passedOver: number[];
}

/**
 * The lowest free numbers, in order of entry. One that an unknown bib carries is not free: somebody is
 * wearing it, and their times would go to whoever happened to be next in the list.
 */
export function giveBibs(
  services: Services,
  staff: Staff,
  gameId: string,
  from: number | null,
): Promise<Outcome<GivenBibs>> {
  return organiseGame(services, staff, gameId, async ({ tx, now, record }) => {
    const problems = rangeProblems("from", "The first number", from, 1, HIGHEST_FIRST_BIB);
    if (problems.length > 0) return err(problems);
    const roster = await tx.find("players", { gameId });
    const taken = new Set(roster.map(({ bibKey }) => bibKey));
    const seen = new Set((await tx.find("unknownBibs", { gameId, open: true })).map(({ bibKey }) => bibKey));
    const given: GivenBibs = { players: [], passedOver: [] };
    let next = from ?? 1;
    for (const player of roster.filter(({ bib }) => bib === null)) {
      for (; taken.has(String(next)) || seen.has(String(next)); next++)
        if (!taken.has(String(next))) given.passedOver.push(next);
      given.players.push(await changePlayer(tx, player, { ...player, bib: String(next++) }, now));
    }
    if (given.players.length > 0) record("bibs_given", { detail: describeBibs(given) });
    return ok(given);
  });
}

/** Such as "12 players, from 101 to 114". */
export function describeBibs({ players }: GivenBibs): string {
  const [first, last] = [players[0]?.bib, players.at(-1)?.bib];
  return `${counted(players.length, "player")}, ${first === last ? `number ${first}` : `from ${first} to ${last}`}`;
}
