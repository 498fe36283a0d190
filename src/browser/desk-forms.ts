import { ask } from "./ask.js";
import { applyUpdate, searchFor, showList } from "./desk-list.js";
import { enterSearch, searchBox } from "./desk-search.js";
import { record, recordTeam, whoIsIn } from "./desk-taps.js";
import { say } from "./notice.js";
import { now } from "./offline/clock.js";
import { makeContact } from "./offline/contact.js";
import { openPlayerDialog } from "./offline/player-dialog.js";
import { hasRoster } from "./offline/roster.js";
import { showAnswer } from "./overtaking.js";
import { isLost } from "./stream.js";
import { fieldsOf, howOf } from "./tap-forms.js";

export function onSubmit(event: SubmitEvent): void {
  const form = event.target;
  if (!(form instanceof HTMLFormElement)) return;
  if (form.id === "desk-search") enterSearch();
  else if (form.hasAttribute("data-quick")) act(form, fieldsOf(form, event.submitter));
  else if (form.method === "post" && (isLost() || !document.body.dataset.csrf)) submitIfInTouch(form);
  else return;
  event.preventDefault();
}

/** With no connection, the links that would load a page are served from the device. */
export function onClick(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest("#desk-list a") : null;
  if (!(link instanceof HTMLAnchorElement)) return;
  const row = link.closest<HTMLElement>(".desk-row");
  if (row && (isLost() || row.hasAttribute("data-marked"))) openPlayerDialog(row);
  else if (isLost() && link.pathname === "/") {
    const parameters = new URLSearchParams(link.search);
    if (searchBox) searchBox.value = parameters.get("q") ?? "";
    showList(parameters).then(() => link.rel && scrollTo(0, 0));
  } else return;
  event.preventDefault();
}

function act(form: HTMLFormElement, fields: URLSearchParams): Promise<unknown> {
  const [row, how] = [form.closest(".desk-row"), howOf(fields)];
  const [team, bib] = [fields.get("team"), fields.get("bib")];
  if (row && how) return record([whoIsIn(row)], how, now());
  if (team && hasRoster()) return recordTeam(team, now());
  if (!bib) return post(form, fields);
  if (searchBox) searchBox.value = "";
  searchBox?.focus();
  return Promise.all([record([{ bib, label: `Bib ${bib}` }], {}, now()), showList(searchFor(""))]);
}

/** For what is of no use later, such as bringing a call forward. */
async function post(form: HTMLFormElement, body: URLSearchParams): Promise<void> {
  const row = form.closest(".desk-row");
  row?.setAttribute("aria-busy", "true");
  try {
    const asking = ask(form.action, { method: "POST", body, redirect: "error" }).then(async (response) => ({
      ok: response.ok,
      text: await response.text(),
    }));
    await showAnswer(asking, ({ ok, text }) => {
      if (ok) applyUpdate(text);
      else say(String(JSON.parse(text).detail), "bad");
    });
  } catch {
    say("No answer from the server, so that may not be done. Try again.", "bad");
  } finally {
    row?.removeAttribute("aria-busy");
  }
}

/** Otherwise the browser would leave the desk for its own error page, and what was typed would be lost. */
async function submitIfInTouch(form: HTMLFormElement): Promise<void> {
  if ((await makeContact()) !== "cut off") return form.submit();
  say("That needs a connection. Taps do not: keep tapping.", "warning");
  document.getElementById("desk-notice")?.scrollIntoView({ block: "nearest" });
}
