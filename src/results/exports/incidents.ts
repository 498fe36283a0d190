import type { Game } from "../../core/records/games.ts";
import type { Reader } from "../../platform/store/store.ts";
import {
  type Described,
  describeIncidents,
  type Line,
  timelinesOf,
} from "../../safety/incidents/describe.ts";
import { type Column, inBatches, type Sheet, sheetOf } from "./sheet.ts";
import { timeWriter } from "./times.ts";

/** Every line of every timeline, beside the incident as it now stands. */
export async function incidentsSheet(reader: Reader, game: Game): Promise<Sheet> {
  const time = timeWriter(game.timeZone);
  const columns: Column<Described & { line: Line }>[] = [
    ["Incident", ({ incident }) => incident.number],
    ["Kind", ({ kind }) => kind],
    ["Status", ({ incident }) => incident.status],
    ["Bib", ({ player }) => player?.bib ?? null],
    ["Player", ({ player, incident }) => player?.name ?? incident.playerName],
    ["Checkpoint", ({ checkpoint }) => checkpoint?.name ?? null],
    ["Latitude", ({ incident }) => incident.latitude],
    ["Longitude", ({ incident }) => incident.longitude],
    ["Outcome", ({ incident }) => incident.outcome],
    ["Time", ({ line }) => time(line.at)],
    ["Who", ({ line }) => line.actor ?? "Checkpoint"],
    ["Action", ({ line }) => line.words],
    ["Detail", ({ line }) => line.detail],
    ["Text", ({ line }) => line.fate?.words ?? null],
  ];
  const incidents = await reader.find("incidents", { gameId: game.id });
  const timelines = await timelinesOf(reader, incidents);
  const rows = (await describeIncidents(reader, incidents)).flatMap((each) =>
    (timelines.get(each.incident.id) ?? []).map((line) => ({ line, ...each })),
  );
  return sheetOf(columns, inBatches(rows));
}
