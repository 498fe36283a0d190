import { DESK } from "../desk-facts.js";
import { say } from "../notice.js";
import { fieldsOf } from "../tap-forms.js";
import { now } from "./clock.js";
import { onNews } from "./news.js";
import { addTap } from "./queue.js";
import { sendWaiting } from "./sender.js";
import { kindOf } from "./tap.js";

// An incident joins the queue of taps, so that it is raised the same way with a connection or without.

const dialog = document.querySelector<HTMLDialogElement>("#desk-incident");
const form = dialog?.querySelector("form");
const words = form?.querySelector("textarea");

document.getElementById("desk-raise")?.addEventListener("click", (event) => {
  event.preventDefault();
  dialog?.showModal();
});

// Only a note needs words.
form?.addEventListener("click", ({ target }) => {
  if (words && target instanceof HTMLButtonElement) words.required = target.value === "note";
});

form?.addEventListener("submit", async ({ submitter }) => {
  const fields = fieldsOf(form, submitter);
  const [kind, bib, text] = [fields.get("kind"), fields.get("who")?.trim() ?? "", fields.get("text") ?? ""];
  if (!kind) return;
  form.reset();
  const label = `${kind === "help" ? "Call for help" : "Note"}${bib && ` about ${bib}`}`;
  const { stored } = await addTap({ label, bib }, { incident: { kind, text } }, now());
  if (stored) say(`${label}: saved on this device, and not sent yet.`, "warning");
  else say(`${label}: this device could not save it. Keep this page open until it is sent.`, "bad");
  sendWaiting();
});

onNews((news) => {
  if (!("tap" in news) || kindOf(news.tap) !== "incident" || news.tap.checkpointId !== DESK.checkpointId)
    return;
  const { label } = news.tap.who;
  if (news.of === "refused") say(`${label}: not recorded. ${news.cause}`, "bad");
  else say(`${label}: sent.`, "good");
});
