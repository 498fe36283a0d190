import { ok } from "neverthrow";
import type { Staff } from "../../core/records/staff.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { plainDigits } from "../../core/rules/text.ts";
import { organiseGame } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";

const HIGHEST_CAP = 10_000_000;
/** Thousands may be set apart, but "12,50" is a price. */
const WHOLE_NUMBER = /^(\d+|\d{1,3}([, ]\d{3})+)$/;

/** An empty value takes the cap away. */
export function setCap(
  services: Services,
  staff: Staff,
  gameId: string,
  typed: string,
): Promise<Outcome<number | null>> {
  return organiseGame(services, staff, gameId, async ({ tx, game, record }) => {
    const plain = plainDigits(typed).trim();
    const cap = plain === "" ? null : Number(plain.replace(/\D/g, ""));
    if (cap !== null && (!WHOLE_NUMBER.test(plain) || cap > HIGHEST_CAP))
      return refuse("cap_invalid", { field: "cap", values: { most: HIGHEST_CAP.toLocaleString("en") } });
    if (cap === game.cap) return ok(cap);
    tx.put("games", { ...game, cap });
    record("cap_changed", { detail: `From ${game.cap ?? "none"} to ${cap ?? "none"}` });
    return ok(cap);
  });
}
