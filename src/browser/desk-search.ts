import { fetchList, searchFor, showList } from "./desk-list.js";
import { record, whoIsIn } from "./desk-taps.js";
import { claimNotice, say } from "./notice.js";
import { now } from "./offline/clock.js";
import { rosterLoaded, withBib } from "./offline/roster.js";
import type { Who } from "./offline/tap.js";
import { bibKey } from "./search.js";
import { whoIs } from "./tap-forms.js";

const TYPING_PAUSE_MS = 150;

export const searchBox = document.querySelector<HTMLInputElement>("#desk-search input[name=q]");
let typing: number | undefined;
let searched = location.search.includes("q=");

searchBox?.addEventListener("input", () => {
  clearTimeout(typing);
  typing = setTimeout(() => showMatches(searchBox.value), TYPING_PAUSE_MS);
});

function showMatches(search: string): Promise<void> {
  searched = search !== "";
  return showList(searchFor(search));
}

/** Enter taps the player with exactly that bib. The box is cleared at once, for the next one. */
export async function enterSearch(): Promise<void> {
  if (!searchBox) return;
  const typed = searchBox.value;
  clearTimeout(typing);
  searchBox.value = "";
  const who = typed.trim() === "" ? undefined : await tapBib(typed);
  if (searchBox.value !== "") return;
  if (!who) {
    searchBox.value = typed;
    searchBox.select();
  }
  if (!who || searched) await showMatches(searchBox.value);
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
  // The device's roster may not have come yet.
  const first = (await fetchList(searchFor(typed)))?.querySelector(".desk-row");
  const bib = first?.querySelector(".desk-bib")?.textContent ?? "";
  return first && bibKey(bib) === bibKey(typed) ? whoIsIn(first) : undefined;
}
