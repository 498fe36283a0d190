// Runs on every staff page but the desk, and on the sign-in page.
import { now } from "./offline/clock.js";
import { readCookie, writeCookie } from "./offline/cookies.js";
import { forgetAllDesks } from "./offline/forget.js";
import { addTap, allTaps } from "./offline/queue.js";
import { fieldsOf, howOf, whoIs } from "./tap-forms.js";

/** A tap on a player's own page joins the queue too, and the desk sends it. */
async function queueTap(event: SubmitEvent): Promise<void> {
  const form = event.target;
  const { id, name = "", bib = "", desk = "/" } = document.getElementById("desk-player")?.dataset ?? {};
  if (!(form instanceof HTMLFormElement) || id === undefined || form.dataset.direct) return;
  const how = howOf(fieldsOf(form, event.submitter));
  if (!how) return;
  event.preventDefault();
  const { stored } = await addTap(whoIs({ id, name, bib }), how, now());
  if (stored) return location.assign(desk);
  form.dataset.direct = "yes";
  form.requestSubmit(event.submitter);
}

document.addEventListener("submit", queueTap);

// On a phone the organiser's menu is one line that scrolls.
const menu = document.querySelector(".side-nav");
const current = menu?.querySelector<HTMLElement>("[aria-current]");
if (menu && current) menu.scrollLeft = current.offsetLeft - (menu.clientWidth - current.offsetWidth) / 2;

const signedIn = document.body.dataset.csrf !== undefined;
const forget = readCookie("forget");
if (forget && !signedIn) {
  await forgetAllDesks({ taps: forget === "all" });
  writeCookie("forget");
}
// A marshal who taps and then looks at the standings must not leave the tap behind.
if ((await allTaps()).length > 0 && signedIn) await (await import("./offline/sender.js")).sendWaiting();
