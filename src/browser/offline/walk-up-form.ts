// With no connection, a new player joins the queue like a tap, and can be tapped at once.
import { DESK } from "../desk-facts.js";
import { refreshRows, searchFor, showList } from "../desk-list.js";
import { closeMenus } from "../elements.js";
import { say } from "../notice.js";
import { isLost } from "../stream.js";
import { fieldsOf, whoIs } from "../tap-forms.js";
import { now } from "./clock.js";
import { makeContact } from "./contact.js";
import { onNews } from "./news.js";
import { addTap, allTaps, changeTap, newKey } from "./queue.js";
import { setWalkUps, withBib } from "./roster.js";
import { sendWaiting } from "./sender.js";
import { kindOf, type Tap, WALK_UP } from "./tap.js";

/** On a connection slower than this, the queue is the surer way. */
const PATIENCE_MS = 1500;
const QUEUED_FIELDS = ["name", "phone", "noPhone", "bib", "team", "route", "locale", "class", "club"];

const panel = document.querySelector<HTMLDetailsElement>("#desk-add");
/** The refused entry that the form holds, if it does. */
let correcting: Tap | undefined;

export function openAddForm(refused?: Tap): void {
  const form = panel?.querySelector("form");
  if (!panel || !form) return;
  closeMenus();
  panel.open = true;
  if (refused || correcting) form.reset();
  correcting = refused;
  for (const [name, value] of Object.entries(refused?.how.entrant ?? {}))
    Object.assign(form.elements.namedItem(name) ?? {}, name === "noPhone" ? { checked: true } : { value });
  form.querySelector<HTMLElement>("[name=name]")?.focus();
}

/** In touch, the form goes as it is, so that each problem is shown beside its field. */
export async function addWalkUp(form: HTMLFormElement): Promise<void> {
  if (form.ariaBusy) return;
  form.ariaBusy = "true";
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  if (!correcting && !isLost() && (await Promise.race([makeContact(), late])) === "in touch") form.submit();
  else await enqueue(form);
  form.ariaBusy = null;
}

async function enqueue(form: HTMLFormElement): Promise<void> {
  const typed = [...fieldsOf(form, null)].map(([name, value]) => [name, value.trim()]);
  const entrant: Record<string, string> = Object.fromEntries(
    typed.filter(([name = "", value]) => value && QUEUED_FIELDS.includes(name)),
  );
  const id = correcting?.who.player ?? WALK_UP + newKey();
  const problem = problemWith(entrant, id);
  if (problem) return pointOut(form, ...problem);

  const who = whoIs({ id, name: entrant.name ?? "", bib: entrant.bib ?? null });
  const corrected =
    correcting &&
    (await changeTap(correcting.key, (tap) => ({ ...tap, who, how: { entrant }, refusal: undefined })));
  const stored = corrected !== undefined || (await addTap(who, { entrant }, now())).stored;
  correcting = undefined;
  form.reset();
  panel?.removeAttribute("open");
  setWalkUps(await allTaps());
  await showList(searchFor(""), { source: Promise.resolve(null), first: id });
  scrollTo(0, 0);
  if (stored) say(`${who.label} is saved on this device, and can be checked in.`, "good");
  else say(`This device could not save ${who.label}. Keep this page open until it is sent.`, "bad");
  sendWaiting();
}

/** What can be told with no server, while the player is still there to ask. */
function problemWith(
  { name, phone, noPhone, bib }: Record<string, string>,
  id: string,
): [field: string, text: string] | undefined {
  if (!name) return ["name", "Enter a name."];
  if (phone && noPhone) return ["phone", "Clear the number, or untick “Has no phone”."];
  if (!noPhone && !/(\p{Nd}\P{Nd}*){6}/u.test(phone ?? ""))
    return ["phone", "Enter a phone number, or tick “Has no phone”."];
  const owner = bib ? withBib(bib) : undefined;
  return owner && owner.id !== id ? ["bib", `${owner.name} already has bib ${owner.bib}.`] : undefined;
}

function pointOut(form: HTMLFormElement, name: string, text: string): void {
  const field = form.elements.namedItem(name);
  if (!(field instanceof HTMLInputElement)) return;
  field.setCustomValidity(text);
  field.reportValidity();
  form.addEventListener("input", () => field.setCustomValidity(""), { once: true });
}

onNews(async (news) => {
  if (!("tap" in news) || kindOf(news.tap) !== "entrant" || news.tap.checkpointId !== DESK.checkpointId)
    return;
  const { who } = news.tap;
  if (news.of === "refused") say(`${who.label} is not added. ${news.cause}`, "bad");
  if (news.of !== "added") return;
  // Their row keeps its place, and becomes the server's.
  const row = document.getElementById(`row-${who.player}`);
  if (row) document.getElementById(`row-${news.playerId}`)?.remove();
  row?.setAttribute("id", `row-${news.playerId}`);
  await refreshRows([news.playerId]);
});
