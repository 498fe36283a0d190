import type { RosterEntry } from "../../core/desk-formats.ts";
import { DESK, REVISIT_MS } from "../desk-facts.js";
import { fill, fromTemplate } from "../elements.js";

const LOOKS: Record<RosterEntry["lane"], { icon: string; tone?: string }> = {
  expected: { icon: "circle" },
  withdrawn: { icon: "minus" },
  elsewhere: { icon: "alert" },
  waiting: { icon: "clock", tone: "warning" },
  confirmed: { icon: "check", tone: "good" },
  attention: { icon: "alert", tone: "bad" },
};

export function drawState(icon: string, word: string, detail: string): HTMLElement {
  const state = fromTemplate("state");
  state.querySelector("use")?.setAttribute("href", `#i-${icon}`);
  fill(state, { span: word, small: detail });
  return state;
}

/** A row from the device's roster. It has the server's shape, so the server's own can later be morphed into it. */
export function drawRow(entry: RosterEntry): HTMLElement {
  const { id, name, bib, team, route, phoneEnd, lane, word, detail } = entry;
  const row = fromTemplate("row");
  const { icon, tone } = LOOKS[lane];
  row.id = `row-${id}`;
  row.dataset.lane = lane;
  if (entry.arrivalId) row.dataset.arrival = entry.arrivalId;
  row.toggleAttribute("data-due-again", entry.dueAgain);
  row.toggleAttribute("data-no-phone", phoneEnd === null);
  if (tone) row.classList.add(tone);
  const about = [route, team, phoneEnd === null ? "No phone" : `…${phoneEnd}`].filter(Boolean).join(" · ");
  fill(row, { ".desk-bib": bib ?? "", ".desk-who strong": name, ".desk-who small": about });
  row.querySelector(".desk-who strong")?.setAttribute("id", `name-${id}`);
  row.querySelector(".desk-who")?.after(drawState(word === "Witnessed" ? "eye" : icon, word, detail));

  const menu = row.querySelector(".desk-more");
  menu?.setAttribute("href", `/desk/${DESK.checkpointId}/players/${id}`);
  menu?.setAttribute("aria-label", `More for ${name}`);
  const main = row.querySelector("button");
  if (main) labelMain(main, entry);
  return row;
}

function labelMain(main: HTMLButtonElement, { id, lane, phoneEnd, arrivalId }: RosterEntry): void {
  main.setAttribute("aria-describedby", `name-${id}`);
  if (lane === "confirmed" && REVISIT_MS === null) main.remove();
  else if (phoneEnd === null)
    Object.assign(main, { name: "reason", value: "Has no phone", textContent: "Witness" });
  else if (arrivalId) main.textContent = REVISIT_MS === null ? "Send again" : "Check in again";
}
