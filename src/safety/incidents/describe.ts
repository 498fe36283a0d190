import type { Checkpoint, Game, Player } from "../../core/records/games.ts";
import type { Incident, IncidentEntry } from "../../core/records/incidents.ts";
import type { Text } from "../../core/records/messages.ts";
import { byId, groupBy } from "../../core/rules/groups.ts";
import { lastSighting, type Sighting } from "../../core/rules/sightings.ts";
import { ENTRY_WORDS, KIND_WORDS } from "../../core/wording/incidents.ts";
import { explain } from "../../core/wording/reasons.ts";
import { contestOf } from "../../platform/look-ups/course.ts";
import { scorecardsOf } from "../../platform/scoreboard/load.ts";
import type { Reader } from "../../platform/store/store.ts";

const MOST_MATES = 30;

export interface Person {
  player: Player;
  lastSeen: Sighting | undefined;
}

export interface Line extends IncidentEntry {
  words: string;
  /** What became of the text that it sent. */
  fate: { status: Text["status"]; words: string } | undefined;
}

/** An incident with all that it refers to. */
export interface Described {
  incident: Incident;
  kind: string;
  player: Player | undefined;
  /** Their bib and name, even after they have been removed. */
  who: string | null;
  checkpoint: Checkpoint | undefined;
}

export function pathOf({ gameId, id }: Incident): string {
  return `/games/${gameId}/incidents/${id}`;
}

export function labelOf({ bib, name }: Player): string {
  return bib === null ? name : `#${bib} ${name}`;
}

export async function describeIncidents(
  reader: Reader,
  incidents: readonly Incident[],
): Promise<Described[]> {
  if (incidents.length === 0) return [];
  const players = await reader.find("players", { id: incidents.flatMap(({ playerId }) => playerId ?? []) });
  const places = await reader.find("checkpoints", {
    id: incidents.flatMap(({ checkpointId }) => checkpointId ?? []),
  });
  return incidents.map((incident) => {
    const player = players.find(({ id }) => id === incident.playerId);
    const checkpoint = places.find(({ id }) => id === incident.checkpointId);
    const who = player ? labelOf(player) : incident.playerName;
    return { incident, kind: KIND_WORDS[incident.kind], player, who, checkpoint };
  });
}

/** The player first, and then their team-mates. */
export async function partyOf(reader: Reader, game: Game, { playerId }: Incident): Promise<Person[]> {
  const player = playerId === null ? undefined : await reader.get("players", playerId);
  if (!player) return [];
  const { teamKey, phone } = player;
  const team =
    teamKey === null ? [] : await reader.find("players", { gameId: game.id, teamKey }, { limit: MOST_MATES });
  const sharers =
    phone === null ? [] : await reader.find("players", { gameId: game.id, phone }, { limit: MOST_MATES });
  return withLastSeen(reader, game, [...byId([player, ...sharers, ...team]).values()]);
}

export async function withLastSeen(reader: Reader, game: Game, players: Player[]): Promise<Person[]> {
  const cards = await scorecardsOf(reader, await contestOf(reader, game), players);
  return cards.map((card) => ({ player: card.player, lastSeen: lastSighting(card.visits) }));
}

/** By incident, oldest first. */
export async function timelinesOf(
  reader: Reader,
  incidents: readonly Incident[],
): Promise<Map<string, Line[]>> {
  const entries = await reader.find("incidentEntries", { incidentId: incidents.map(({ id }) => id) });
  const texts = await reader.find("texts", { id: entries.flatMap(({ textId }) => textId ?? []) });
  const fates = new Map(texts.map((text) => [text.id, { status: text.status, words: fateOf(text) }]));
  const lines = entries.map((entry) => ({
    ...entry,
    words: ENTRY_WORDS[entry.action],
    fate: fates.get(entry.textId ?? ""),
  }));
  return groupBy(lines, ({ incidentId }) => incidentId);
}

function fateOf({ status, problem }: Text): string {
  if (status === "queued") return "Not sent yet";
  if (status === "sent") return "Sent, not known to have arrived";
  return status === "delivered" ? "Delivered" : `Not delivered. ${explain({ reason: problem ?? "" })}`.trim();
}
