import type { RosterChanges, RosterEntry } from "../../core/desk-formats.ts";
import { askForJson } from "../ask.js";
import { DESK } from "../desk-facts.js";
import { bibKey, searchTerms } from "../search.js";
import { onShelf } from "./database.js";
import { forgetDesk } from "./forget.js";
import { isWalkUp, type Tap } from "./tap.js";
import { walkUpEntry } from "./walk-up-entry.js";

/** A roster of 100 may be fetched again after a second, and one of 10,000 after 100. */
const REST_MS_PER_PLAYER = 10;
const PATIENCE_MS = 60_000;

interface Copy {
  entries: RosterEntry[];
  fetchedAt: number;
}

const { checkpointId } = DESK;
let copy: Copy | undefined;
/** What the desk has heard since. It is stored apart, so that a tap does not rewrite the whole roster. */
let changes: RosterChanges = {};
let changesDuringFetch: RosterChanges = {};
let walkUps: RosterEntry[] = [];
let refreshing: "no" | "yes" | "and again" = "no";

/** Settles once whatever the device had stored is in memory. */
export const rosterLoaded = load().catch(() => undefined);

async function load(): Promise<void> {
  const stored = await onShelf<RosterChanges | undefined>("rosterChanges", "readonly", (shelf) =>
    shelf.get(checkpointId),
  );
  changes = { ...stored, ...changes };
  copy = await onShelf<Copy | undefined>("rosters", "readonly", (shelf) => shelf.get(checkpointId));
}

/** The new players who are still in the queue. */
export function setWalkUps(taps: readonly Tap[]): void {
  walkUps = taps.flatMap((tap) => (tap.how.entrant && tap.gameId === DESK.gameId ? walkUpEntry(tap) : []));
}

export function hasRoster(): boolean {
  return copy !== undefined;
}

/** In the server's order. */
export function everyone(): RosterEntry[] {
  const unchanged = copy?.entries.filter(({ id }) => !(id in changes)) ?? [];
  const changed = Object.values(changes).flatMap((entry) => entry ?? []);
  return [...unchanged, ...changed, ...walkUps].sort(
    (a, b) => Number(a.sortKey > b.sortKey) - Number(a.sortKey < b.sortKey),
  );
}

export function entryOf(id: string): RosterEntry | undefined {
  if (isWalkUp(id)) return walkUps.find((entry) => entry.id === id);
  return id in changes ? (changes[id] ?? undefined) : copy?.entries.find((entry) => entry.id === id);
}

export function withBib(typed: string): RosterEntry | undefined {
  const key = bibKey(typed);
  return everyone().find((entry) => entry.bibKey === key);
}

/** As on the server, the player whose bib is exactly what was typed comes first. */
export function matching(search: string): RosterEntry[] {
  const terms = searchTerms(search);
  const exact = withBib(search);
  const others = everyone().filter(
    (entry) => entry !== exact && terms.every((term) => entry.searchText.includes(term)),
  );
  return exact ? [exact, ...others] : others;
}

export function noteChanges(heard: RosterChanges): void {
  Object.assign(changes, heard);
  Object.assign(changesDuringFetch, heard);
  rosterLoaded.then(() => store("rosterChanges", changes));
}

/** Fetches the whole roster, after a rest if that was done a moment ago. */
export async function refreshRoster(): Promise<void> {
  const underWay = refreshing !== "no";
  refreshing = underWay ? "and again" : "yes";
  if (underWay) return;
  await rosterLoaded;
  const rest = copy ? copy.entries.length * REST_MS_PER_PLAYER - Math.abs(Date.now() - copy.fetchedAt) : 0;
  await new Promise((resolve) => setTimeout(resolve, rest));
  await fetchRoster();
}

async function fetchRoster(): Promise<void> {
  refreshing = "yes";
  changesDuringFetch = {};
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const answer = await askForJson<RosterEntry[]>(`/desk/${checkpointId}/roster`, { signal });
  if (answer.kind === "ok") {
    copy = { entries: answer.body, fetchedAt: Date.now() };
    changes = { ...changesDuringFetch };
    await store("rosters", copy);
    await store("rosterChanges", changes);
    document.body.dataset.roster = "kept";
  } else if (answer.kind === "problem" && (answer.status === 403 || answer.status === 404)) {
    // The game was erased, or the checkpoint is no longer theirs.
    await forgetDesk(checkpointId);
  }
  finishRefresh();
}

function finishRefresh(): void {
  const again = refreshing === "and again";
  refreshing = "no";
  if (again) refreshRoster();
}

/** A device with no room still has the roster in memory. */
async function store(shelf: "rosters" | "rosterChanges", value: Copy | RosterChanges): Promise<void> {
  await onShelf(shelf, "readwrite", (found) => found.put(value, checkpointId)).catch(() => undefined);
}
