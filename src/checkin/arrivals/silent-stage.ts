import type { Arrival } from "../../core/records/arrivals.ts";
import type { Fallback, Verification } from "../../core/records/verifications.ts";
import { isWaiting } from "../../core/rules/arrivals.ts";
import { currentStep } from "../../core/rules/codes.ts";
import type { Reader } from "../../platform/store/store.ts";

/** How far a silent check has got, as its player should see it. */
export type SilentStage =
  { stage: "starting" } | { stage: "ready" } | { stage: "texted"; why: Fallback | "late" };

export async function silentStageOf(
  reader: Reader,
  arrival: Arrival,
  now: number,
): Promise<SilentStage | undefined> {
  const { delivery, verificationId } = arrival;
  if (delivery !== "silent" || !isWaiting(arrival) || verificationId === null) return undefined;
  const code = await reader.get("verifications", verificationId);
  if (!code) return undefined;
  if (code.fallback !== null) return { stage: "texted", why: code.fallback };
  // One that is held up gets the ordinary page, where an earlier code can still be entered.
  if (code.state === "queued") return code.busyUntil === null ? { stage: "starting" } : undefined;
  if (canStartSilently(code, now)) return { stage: "ready" };
  return { stage: "texted", why: code.checkUrl === null ? "unsupported" : "late" };
}

export function canStartSilently(code: Verification, now: number): boolean {
  return (
    code.state === "open" &&
    code.checkUrl !== null &&
    code.fallback === null &&
    currentStep(code, now) === "silent"
  );
}
