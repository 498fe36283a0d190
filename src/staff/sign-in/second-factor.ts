import { ok } from "neverthrow";
import type { Attempt, Staff } from "../../core/records/staff.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import type { Services } from "../../platform/services.ts";
import { inTransaction } from "../../platform/work.ts";
import { newAttempt, sendFor } from "./attempts.ts";

/** For someone who has just given the right password. `key` is the username or number that they gave. */
export function beginSecondFactor(
  services: Services,
  goal: "browser" | "token",
  staff: Staff,
  key: string,
): Promise<Outcome<Attempt>> {
  return inTransaction(services, async (work) => {
    const current = await work.tx.get("staff", staff.id);
    if (current?.passwordHash !== staff.passwordHash) return refuse("wrong_password", { field: "password" });
    if (current.phone === null) return refuse("account_has_no_phone");
    const start = { goal, key, staffId: staff.id, phone: current.phone, proven: true };
    const attempt = await newAttempt(work, start);
    const sent = await sendFor(work, attempt);
    if (sent.isOk() || goal === "token") return sent;
    // The page says why no code is coming, and takes a recovery code instead.
    work.tx.put("attempts", attempt);
    return ok(attempt);
  });
}
