import type { Arrival } from "../../core/records/arrivals.ts";
import { clockTime } from "../../core/rules/time.ts";

/** What the desk says while a code is out. With two steps it lives a minute or two, so seconds matter. */
export function describeWait(arrival: Arrival, timeZone: string): { word: string; detail: string } {
  const { nextStepAt, busyUntil, delivery } = arrival;
  const exactly = (instant: number): string => clockTime(instant, timeZone, true);
  const expiresAt = arrival.expiresAt ?? 0;
  const arrived = `Arrived ${clockTime(arrival.arrivedAt, timeZone)}`;
  const word = "Waiting for code";
  if (nextStepAt !== null && delivery === "silent") {
    const detail = `Open until ${exactly(nextStepAt)}, then a texted code until ${exactly(expiresAt)}`;
    return { word: "Silent check", detail };
  }
  if (nextStepAt !== null)
    return {
      word,
      detail: `Call at ${exactly(nextStepAt)}, code good until ${exactly(expiresAt)}`,
    };
  const lead = delivery === "silent" ? "Texted instead" : busyUntil === null ? arrived : "Called";
  return busyUntil === null
    ? { word, detail: `${lead}, code good until ${clockTime(expiresAt, timeZone)}` }
    : { word, detail: `${lead}. Code good, and number busy, until ${exactly(busyUntil)}` };
}
