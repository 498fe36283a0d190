import { REVISIT_MS } from "../desk-facts.js";
import { clockTime } from "./clock.js";
import { drawState } from "./draw-row.js";
import type { Tap } from "./tap.js";

let waiting = new Map<string, Tap>();
/** Taps that the server has taken, until it has also sent their rows. Without them a row would flick back. */
const sent = new Map<string, Tap>();

/** Their latest tap that the server's row does not show yet. */
export function markOn(playerId: string): Tap | undefined {
  return waiting.get(playerId) ?? sent.get(playerId);
}

export function setWaiting(waitingHere: readonly Tap[]): void {
  waiting = new Map(waitingHere.map((tap) => [tap.who.player ?? "", tap]));
  markRows();
}

export function setSent(playerId: string, tap: Tap): void {
  sent.set(playerId, tap);
  markRows();
}

export function clearSent(playerId: string): void {
  sent.delete(playerId);
}

/** Lays what the device knows over what the server last said. No button moves, so a double tap does no harm. */
export function markRows(): void {
  for (const row of document.querySelectorAll<HTMLElement>("#desk-rows .desk-row")) {
    const id = row.id.replace("row-", "");
    const settled = row.dataset.lane === "confirmed" && REVISIT_MS === null;
    const tap = settled ? undefined : markOn(id);
    row.querySelector(".desk-mark")?.remove();
    row.toggleAttribute("data-marked", tap !== undefined);
    if (!tap) continue;
    const seen = `${tap.how.reason ? "Witnessed" : "Arrived"} ${clockTime(tap.moment, tap.timeZone)}`;
    const mark = waiting.has(id)
      ? drawState("check", "Saved here", `${seen}, waiting to be sent`)
      : drawState("check", "Recorded", seen);
    mark.classList.add("desk-mark");
    row.append(mark);
  }
}
