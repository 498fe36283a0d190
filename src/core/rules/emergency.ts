import { err, ok } from "neverthrow";
import type { Player } from "../records/games.ts";
import { parsePhone } from "./phones.ts";
import { type Outcome, tooLong } from "./refusal.ts";
import { tidy, tidyLines } from "./text.ts";

export const EMERGENCY_FIELDS = ["emergencyName", "emergencyPhone", "notes"] as const;

export const LONGEST_NOTES = 1000;

/** What is needed only if something happens to a player, and is otherwise for organisers alone. */
export type EmergencyDetails = Pick<Player, (typeof EMERGENCY_FIELDS)[number]>;

export function emergencyDetailsOf(player: Partial<EmergencyDetails>): EmergencyDetails {
  const { emergencyName = null, emergencyPhone = null, notes = null } = player;
  return { emergencyName, emergencyPhone, notes };
}

export function readEmergencyDetails(
  typed: Partial<EmergencyDetails>,
  country: string,
): Outcome<EmergencyDetails> {
  const emergencyName = tidy(typed.emergencyName ?? "") || null;
  const notes = tidyLines(typed.notes ?? "") || null;
  const number = tidy(typed.emergencyPhone ?? "");
  const phone = number === "" ? ok({ phone: null }) : parsePhone(number, country);
  const problems = [
    ...tooLong("emergencyName", "A name", emergencyName, 100),
    ...(phone.isErr() ? [{ ...phone.error, field: "emergencyPhone" }] : []),
    ...tooLong("notes", "Notes", notes, LONGEST_NOTES),
  ];
  if (phone.isErr() || problems.length > 0) return err(problems);
  return ok({ emergencyName, emergencyPhone: phone.value.phone, notes });
}
