import type { Player } from "../core/records/games.ts";
import { type EmergencyDetails, emergencyDetailsOf } from "../core/rules/emergency.ts";
import { type Enrolment, NO_ENROLMENT, type PlayerDetails, withKeys } from "../core/rules/players.ts";
import { newId, newSecret } from "./ids.ts";

/** Long enough not to be guessed, short enough to leave a link within one SMS. */
export const LINK_KEY_LENGTH = 14;

export function newPlayer(
  gameId: string,
  details: PlayerDetails & Partial<Enrolment & EmergencyDetails>,
): Player {
  return withKeys({
    ...NO_ENROLMENT,
    ...details,
    ...emergencyDetailsOf(details),
    id: newId(),
    gameId,
    delivery: "web",
    linkKey: newSecret(LINK_KEY_LENGTH),
    key: null,
    withdrawn: false,
    withdrawnAt: null,
  });
}
