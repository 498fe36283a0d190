import { searchFor, showList } from "./desk-list.js";
import { post } from "./desk-post.js";
import { enterSearch, searchBox } from "./desk-search.js";
import { record, recordTeam, whoIsIn } from "./desk-taps.js";
import { closeMenus, openMenus } from "./elements.js";
import { actOnKept, noteTime } from "./kept-times.js";
import { say } from "./notice.js";
import { now } from "./offline/clock.js";
import { makeContact } from "./offline/contact.js";
import { hasRoster } from "./offline/roster.js";
import { addWalkUp, openAddForm } from "./offline/walk-up-form.js";
import { openRowMenu } from "./row-menu.js";
import { isLost } from "./stream.js";
import { fieldsOf, howOf, whoHas } from "./tap-forms.js";

export function onSubmit(event: SubmitEvent): void {
  const form = event.target;
  if (!(form instanceof HTMLFormElement)) return;
  if (form.id === "desk-search") enterSearch();
  else if (form.id === "desk-note") noteTime();
  else if (form.closest("#desk-kept")) actOnKept(form, event.submitter);
  else if (form.closest("#desk-add")) addWalkUp(form);
  else if (form.hasAttribute("data-quick")) act(form, fieldsOf(form, event.submitter));
  else if (form.method === "post" && (isLost() || !document.body.dataset.csrf)) submitIfInTouch(form);
  else return;
  event.preventDefault();
}

/** A touch beside a menu closes it, and must not also check somebody in. */
let closesMenu = false;
addEventListener("pointerdown", () => {
  closesMenu = openMenus().length > 0;
});

/** The desk stays on its page, so that it needs no connection and the camera stays on. */
export function onClick(event: MouseEvent): void {
  const target = event.target instanceof Element ? event.target : null;
  if (closesMenu && event.detail > 0 && target?.closest("#desk-list")) event.preventDefault();
  const link = target?.closest("a");
  if (!link || event.defaultPrevented || event.ctrlKey || event.metaKey) return;
  const row = link.closest<HTMLElement>(".desk-row");
  if (row) openRowMenu(row);
  else if (link.hash === "#desk-add-form") openAddForm();
  else if (link.closest("#desk-list, .desk-counts") && link.pathname === "/") {
    const parameters = new URLSearchParams(link.search);
    if (searchBox) searchBox.value = parameters.get("q") ?? "";
    showList(parameters).then(() => scrollTo(0, 0));
  } else return;
  event.preventDefault();
}

function act(form: HTMLFormElement, fields: URLSearchParams): Promise<unknown> {
  const [row, how] = [form.closest(".desk-row"), howOf(fields)];
  const [team, bib] = [fields.get("team"), fields.get("bib")];
  // So that the next bib takes the place of what found this player, and is not added to it.
  if (!bib) searchBox?.setSelectionRange(0, searchBox.value.length);
  if (row && how) return record([whoIsIn(row)], how, now());
  if (team && hasRoster()) return recordTeam(team, now());
  if (!bib) return post(form.action, fields, row);
  if (searchBox) searchBox.value = "";
  searchBox?.focus();
  return Promise.all([record([whoHas(bib)], {}, now()), showList(searchFor(""))]);
}

/** Otherwise the browser would leave the desk for its own error page. */
async function submitIfInTouch(form: HTMLFormElement): Promise<void> {
  if ((await makeContact()) !== "cut off") return form.submit();
  closeMenus();
  say("That needs a connection. Taps do not: keep tapping.", "warning");
  scrollTo(0, 0);
}
