import { post } from "./desk-post.js";
import { record } from "./desk-taps.js";
import { closeMenus } from "./elements.js";
import { say } from "./notice.js";
import { now } from "./offline/clock.js";
import { allTaps, changeTap, takeBack } from "./offline/queue.js";
import { withBib } from "./offline/roster.js";
import { sendWaiting } from "./offline/sender.js";
import { fieldsOf, whoHas, whoIs } from "./tap-forms.js";

/** For when several come at once: the time now, and the bib afterwards. */
export function noteTime(): Promise<unknown> {
  return record([whoHas("")], {}, now());
}

/** Gives a kept time its bib, or discards it. */
export async function actOnKept(form: HTMLFormElement, submitter: HTMLElement | null): Promise<void> {
  const fields = fieldsOf(form, submitter);
  const [name, bib] = [fields.get("replaces") ?? "", fields.get("bib") ?? ""];
  const queued = (await allTaps()).find(({ key }) => key === name);
  if (fields.has("discard")) {
    if (!queued) return post(submitter?.getAttribute("formaction") ?? "");
    await takeBack(name);
    say(`${queued.who.label} is discarded.`, "good");
    return sendWaiting();
  }
  const next = form.closest("li")?.nextElementSibling?.querySelector<HTMLElement>("[name=bib]");
  if (next) next.focus();
  else closeMenus();
  const owner = withBib(bib);
  // The server takes the time from its own copy. If it has none, this tap's is the one that was noted.
  const replaces = queued && !queued.tried ? (queued.how.replaces ?? name) : name;
  await record([owner ? whoIs(owner) : whoHas(bib)], { replaces }, queued?.moment ?? now());
  if (queued) await changeTap(name, (tap) => (tap.tried ? tap : undefined));
}
