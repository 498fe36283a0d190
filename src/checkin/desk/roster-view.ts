import { createHash } from "node:crypto";
import type { RosterChanges, RosterEntry } from "../../core/desk-formats.ts";
import type { Desk } from "../../platform/look-ups/current-desk.ts";
import { dueAt } from "./due.ts";
import { type DeskRow, type DeskWeb, rowsFor } from "./row-view.ts";

/** Each row is compared with the absent team-mates of all in its slice, so slices are kept small. */
const SLICE = 250;

/** Every player of the game as they stand at this checkpoint, for a device to keep. */
export async function rosterAt(services: DeskWeb, desk: Desk): Promise<RosterEntry[]> {
  const players = await services.store.find("players", { gameId: desk.game.id }, { orderBy: "sortKey" });
  const due = await dueAt(services.store, desk);
  const entries: RosterEntry[] = [];
  for (let start = 0; start < players.length; start += SLICE) {
    const rows = await rowsFor(services, due, players.slice(start, start + SLICE));
    entries.push(...rows.map(entryOf));
  }
  return entries;
}

export function rosterChanges(rows: readonly DeskRow[], goneIds: readonly string[]): RosterChanges {
  return Object.fromEntries([
    ...rows.map((row) => [row.player.id, entryOf(row)]),
    ...goneIds.map((id) => [id, null]),
  ]);
}

function entryOf(row: DeskRow): RosterEntry {
  const { player, route, offRoute, dueAgain, arrival, lane, word, detail, order } = row;
  const { id, name, bib, team, phone, bibKey, teamKey, sortKey, searchText } = player;
  const phoneEnd = phone?.slice(-4) ?? null;
  const state = { route, offRoute, dueAgain, arrivalId: arrival?.id ?? null, lane, word, detail, order };
  const card = createHash("sha256").update(player.linkKey).digest("hex").slice(0, 20);
  return { id, name, bib, team, phoneEnd, card, bibKey, teamKey, sortKey, searchText, ...state };
}
