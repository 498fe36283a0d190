// The times at this desk that have no player: the server's, with what the device has yet to tell it laid over them.
import { fill, fromTemplate } from "./elements.js";
import { morph } from "./morph.js";
import { clockTime, trueTime } from "./offline/clock.js";
import type { Tap } from "./offline/tap.js";
import { shifting } from "./steady.js";

let fromServer = document.getElementById("desk-kept")?.cloneNode(true);
let waiting: readonly Tap[] = [];
/** Taps that the server has taken, until it has also sent the list. Without them a line would flick away under the typing. */
export const justSent = new Set<Tap>();

export function showKept(list?: Element): void {
  fromServer = list ?? fromServer;
  const merged = fromServer?.cloneNode(true);
  if (!(merged instanceof Element)) return;
  const taps = [...justSent, ...waiting];
  const itemFor = (name: string): Element | undefined =>
    [...merged.children].find(({ id }) => id === `kept-${name}`);
  for (const tap of taps) if (tap.who.bib !== undefined && !itemFor(tap.key)) merged.append(draw(tap));
  for (const { how } of taps) itemFor(how.replaces ?? "")?.remove();
  shifting("#desk-kept > li", () => morph(merged));
}

export function setWaitingTimes(waitingHere: readonly Tap[]): void {
  waiting = waitingHere;
  showKept();
}

function draw({ key, who, moment, timeZone }: Tap): HTMLElement {
  const item = Object.assign(fromTemplate("kept"), { id: `kept-${key}` });
  item.toggleAttribute("data-blank", !who.bib);
  fill(item, { b: clockTime(moment, timeZone, "medium") });
  item.querySelector("form")?.setAttribute("data-at", String(trueTime(moment)));
  item.querySelector("[name=replaces]")?.setAttribute("value", key);
  item.querySelector("[name=bib]")?.setAttribute("value", who.bib ?? "");
  return item;
}
