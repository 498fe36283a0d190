import type { RosterChanges } from "../core/desk-formats.ts";
import { ask } from "./ask.js";
import { DESK } from "./desk-facts.js";
import { showKept } from "./kept-list.js";
import { morph, parse } from "./morph.js";
import { drawRow } from "./offline/draw-row.js";
import { showLocalList } from "./offline/local-list.js";
import { clearSent, markRows } from "./offline/marks.js";
import { entryOf, hasRoster, noteChanges, refreshRoster, rosterLoaded } from "./offline/roster.js";
import { isWalkUp } from "./offline/tap.js";
import { oneAtATime } from "./one-at-a-time.js";
import { showAnswer } from "./overtaking.js";
import { shifting } from "./steady.js";
import { isLost } from "./stream.js";

/** How long a search waits for the server before the device's own roster answers. */
const SEARCH_PATIENCE_MS = 1500;
const MOST_ROWS_ASKED = 300;

function list(): HTMLElement | null {
  return document.getElementById("desk-list");
}

/** Rows change in place and new ones go at the end, so that none ever moves under a finger. */
export function applyUpdate(html: string): void {
  for (const element of parse(html)) {
    if (element.id === "desk-stale") catchUp();
    else if (element.id === "desk-changes") takeChanges(JSON.parse(element.getAttribute("value") ?? "{}"));
    else if (element.id === "desk-kept") showKept(element);
    else if (!morph(element) && belongsInList(element)) {
      document.getElementById("desk-rows")?.append(element);
      list()?.querySelector(".empty")?.remove();
    }
  }
  markRows();
}

/** One request at a time, or each overtaken answer would set off several more. */
const catchUpOnRows = oneAtATime(refreshRows);

function catchUp(): void {
  refreshRoster();
  catchUpOnRows();
}

function takeChanges(changes: RosterChanges): void {
  noteChanges(changes);
  for (const [id, entry] of Object.entries(changes)) if (entry?.lane !== "expected") clearSent(id);
}

function belongsInList(element: Element): boolean {
  const lane = element.getAttribute("data-lane");
  const takes = list()?.dataset.takes;
  const passesHere = lane !== "removed" && !element.hasAttribute("data-off-route");
  return lane !== null && (takes === lane || ((takes === "all" || takes === "next") && passesHere));
}

function shownIds(): string[] {
  return [...document.querySelectorAll(".desk-row")]
    .slice(0, MOST_ROWS_ASKED)
    .map(({ id }) => id.replace("row-", ""))
    .filter((id) => !isWalkUp(id));
}

export function refreshRows(ids = shownIds()): Promise<void> {
  return showAnswer(fetchHtml(`/desk/${DESK.checkpointId}/rows?ids=${ids.join(",")}`), (html) => {
    if (html === undefined) return;
    for (const id of ids) clearSent(id);
    applyUpdate(html);
  });
}

function fetchHtml(url: string, signal?: AbortSignal): Promise<string | undefined> {
  return ask(url, { signal, redirect: "error" })
    .then((response) => (response.ok ? response.text() : undefined))
    .catch(() => undefined);
}

/** The server's list for this address, unless it is out of reach or slower than the device's own roster. */
export async function fetchList(
  parameters: URLSearchParams,
  patienceMs = SEARCH_PATIENCE_MS,
): Promise<HTMLElement | null> {
  await rosterLoaded;
  if (isLost()) return null;
  const html = await fetchHtml(`/?${parameters}`, hasRoster() ? AbortSignal.timeout(patienceMs) : undefined);
  return new DOMParser().parseFromString(html ?? "", "text/html").getElementById("desk-list");
}

export function searchFor(search: string): URLSearchParams {
  const parameters = new URLSearchParams(location.search);
  parameters.set("checkpoint", DESK.checkpointId);
  for (const name of ["q", "page", "team"]) parameters.delete(name);
  if (search.trim() !== "") parameters.set("q", search);
  return parameters;
}

let newest: URLSearchParams | undefined;

interface Showing {
  source?: Promise<HTMLElement | null>;
  /** A player who has just been tapped or added, of which the list may not have heard. */
  first?: string;
}

/** Shows the players that an address asks for, without leaving the page. Only this changes the order of the rows. */
export function showList(
  parameters: URLSearchParams,
  { source = fetchList(parameters), first }: Showing = {},
): Promise<void> {
  newest = parameters;
  return showAnswer(source, (found) => {
    const shown = list();
    if (newest !== parameters || !shown) return;
    shifting("#desk-rows > li", () => {
      if (found) shown.replaceWith(found);
      else showLocalList(shown, parameters);
      if (first && list()?.dataset.shown === "next") putFirst(first);
    });
    // The device's rows say less than the server's, which can take their places without moving any.
    if (!found && !isLost()) catchUpOnRows();
    const filter = list()?.dataset.shown;
    for (const tab of document.querySelectorAll<HTMLElement>(".desk-counts a")) {
      if (tab.dataset.filter === filter) tab.setAttribute("aria-current", "page");
      else tab.removeAttribute("aria-current");
    }
    markRows();
    history.replaceState(null, "", `/?${parameters}`);
  });
}

function putFirst(playerId: string): void {
  const entry = entryOf(playerId);
  const row = document.getElementById(`row-${playerId}`) ?? (entry && drawRow(entry));
  if (row) document.getElementById("desk-rows")?.prepend(row);
}
