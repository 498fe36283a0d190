import { fetchList, searchFor, showList } from "./desk-list.js";
import { scanned } from "./desk-scan.js";
import { record, whoIsIn } from "./desk-taps.js";
import { closeMenus } from "./elements.js";
import { nameTime } from "./kept-times.js";
import { claimNotice, say } from "./notice.js";
import { now } from "./offline/clock.js";
import { everyone, matching, rosterLoaded, withBib } from "./offline/roster.js";
import type { Who } from "./offline/tap.js";
import { bibKey, cardKeyIn, isLink, isMeantAsBib } from "./search.js";
import { whoHas, whoIs } from "./tap-forms.js";

const TYPING_PAUSE_MS = 150;
/** After Enter a finger is soon on its way to the rows, so the list comes at once or from the device. */
const AFTER_ENTER_MS = 250;

export const searchBox = document.querySelector<HTMLInputElement>("#desk-search input[name=q]");
let typing: number | undefined;
let searched = location.search.includes("q=");

searchBox?.addEventListener("input", () => {
  clearTimeout(typing);
  typing = setTimeout(() => {
    // Not every scanner ends with Enter.
    if (cardKeyIn(searchBox.value)) enterSearch();
    else if (!isLink(searchBox.value)) showMatches(searchBox.value);
  }, TYPING_PAUSE_MS);
});

// A scanner types wherever the focus is, and its Enter would press the button that was last used.
addEventListener("keydown", ({ key, target, ctrlKey, metaKey }) => {
  if (!/^\S$/u.test(key) || ctrlKey || metaKey || !(target instanceof Element)) return;
  if (target.closest("input:not([type=radio]), textarea, select, #desk-incident, #desk-add")) return;
  target.closest("dialog")?.close();
  closeMenus();
  searchBox?.focus();
  searchBox?.select();
});

// A card that is scanned into any other field must not stay there.
addEventListener("input", ({ target: field }) => {
  const isField = field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement;
  if (!isField || field === searchBox || !field.form || !cardKeyIn(field.value)) return;
  const { form, value } = field;
  field.value = value.replace(/https?\S*\s*$/i, "");
  // The scanner's Enter does nothing there.
  if (searchBox) searchBox.value = "";
  field.closest("dialog")?.close();
  searchBox?.focus();
  if (form.closest("#desk-kept")) scanned(value, (who, how) => nameTime(form, who, how));
  else scanned(value);
});

function showMatches(search: string, first?: Who): Promise<void> {
  searched = search !== "";
  const parameters = searchFor(search);
  const source = fetchList(parameters, searched ? undefined : AFTER_ENTER_MS);
  return showList(parameters, { source, first: first?.player });
}

/** Enter taps the player with that card or exactly that bib. The box is cleared at once, for the next one. */
export async function enterSearch(): Promise<void> {
  if (!searchBox) return;
  const typed = searchBox.value;
  clearTimeout(typing);
  searchBox.value = "";
  if (isLink(typed)) {
    await scanned(typed);
    if (searched && searchBox.value === "") await showMatches("");
    return;
  }
  const who = typed.trim() === "" ? undefined : await tapBib(typed);
  if (searchBox.value !== "") return;
  if (!who) {
    searchBox.value = typed;
    searchBox.select();
  }
  if (searched || (!who && typed.trim() !== "")) await showMatches(searchBox.value, who);
}

async function tapBib(typed: string): Promise<Who | undefined> {
  const [moment, tell] = [now(), claimNotice()];
  const who = bibKey(typed) === "" ? undefined : await ownerOfBib(typed);
  if (who) await record([who], {}, moment, tell);
  // Said even if the marshal has gone on to the next player, since nothing else shows it.
  else say(`Nobody was checked in: “${typed.trim()}” is not a bib on this list.`, "warning");
  return who;
}

async function ownerOfBib(typed: string): Promise<Who | undefined> {
  await rosterLoaded;
  const known = withBib(typed);
  if (known) return whoIs(known);
  // Whether or not the device's roster has come, or is up to date, the server will know.
  const hasSuchBibs = everyone().some((entry) => entry.bibKey?.length === typed.trim().length);
  if (isMeantAsBib(typed, !hasSuchBibs)) return whoHas(typed);
  const list = await fetchList(searchFor(typed));
  const first = list?.querySelector(".desk-row");
  if (first && bibKey(first.querySelector(".desk-bib")?.textContent ?? "") === bibKey(typed))
    return whoIsIn(first);
  return isMeantAsBib(typed, list ? Boolean(first) : matching(typed).length > 0) ? whoHas(typed) : undefined;
}
