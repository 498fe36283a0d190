import { post } from "./desk-post.js";
import { record } from "./desk-taps.js";
import { closeMenus, openMenus } from "./elements.js";
import { say } from "./notice.js";
import { momentAt, now } from "./offline/clock.js";
import { allTaps, takeBack } from "./offline/queue.js";
import { withBib } from "./offline/roster.js";
import { sendWaiting } from "./offline/sender.js";
import type { How, Who } from "./offline/tap.js";
import { fieldsOf, whoHas, whoIs } from "./tap-forms.js";

/** For when several come at once: the time now, and the bib afterwards. */
export function noteTime(): Promise<unknown> {
  return record([whoHas("")], {}, now());
}

/** Gives a kept time its bib, or discards it. */
export async function actOnKept(form: HTMLFormElement, submitter: HTMLElement | null): Promise<unknown> {
  const fields = fieldsOf(form, submitter);
  if (!fields.has("discard")) {
    const owner = withBib(fields.get("bib") ?? "");
    const next = form.closest("li")?.nextElementSibling?.querySelector<HTMLElement>("[name=bib]");
    if (next) next.focus();
    else closeMenus();
    return nameTime(form, owner ? whoIs(owner) : whoHas(fields.get("bib") ?? ""), {});
  }
  const queued = (await allTaps()).find(({ key }) => key === fields.get("replaces"));
  if (!queued) return post(submitter?.getAttribute("formaction") ?? "");
  await takeBack(queued.key);
  say(`${queued.who.label} is discarded.`, "good");
  return sendWaiting();
}

/** The noted time stays in the queue ahead of this tap, so that undoing a wrong bib does not lose it. */
export function nameTime(form: HTMLFormElement, who: Who, how: How): Promise<unknown> {
  const replaces = fieldsOf(form, null).get("replaces") ?? "";
  return record([who], { ...how, replaces }, momentAt(Number(form.dataset.at)));
}

const panel = document.getElementById("desk-times");
panel?.addEventListener("toggle", () => {
  if (openMenus().includes(panel)) panel.querySelector<HTMLElement>("[data-blank] [name=bib]")?.focus();
});
