import type { UnknownBib } from "../../core/records/corrections.ts";
import type { Checkpoint } from "../../core/records/games.ts";
import { alertsFor } from "../../messaging/alerts.ts";
import type { Desk } from "../../platform/look-ups/current-desk.ts";
import type { Reader } from "../../platform/store/store.ts";
import type { Topic } from "../../web/live-channel.ts";
import type { Notice } from "../../web/redirect.ts";
import { dueAt } from "./due.ts";
import { countsAt } from "./list.ts";
import { rosterChanges } from "./roster-view.ts";
import type { DeskWeb } from "./row-view.ts";
import { rowsFor } from "./row-view.ts";

/** Past this many, each page does better to ask for the rows that it shows. */
const MOST_ROWS_PUSHED = 40;
const MOST_KEPT_SHOWN = 100;

/** One stream for all the desks of a checkpoint, whatever each is showing: it carries the rows that changed. */
export function deskTopic(web: DeskWeb, desk: Desk): Topic {
  return {
    key: `desk:${desk.checkpoint.id}`,
    concerns: ({ table, id, gameId, checkpointId }) =>
      ((table === "arrivals" || table === "unknownBibs") && checkpointId === desk.checkpoint.id) ||
      ((table === "players" || table === "games" || table === "routes") && gameId === desk.game.id) ||
      (table === "settings" && id.startsWith("alert:")),
    async render(changes) {
      const game = (await web.store.get("games", desk.game.id)) ?? desk.game;
      const ids =
        changes === "unknown" ? undefined : [...new Set(changes.flatMap(({ playerId }) => playerId ?? []))];
      // A change of route or of laps can alter any row.
      const rulesChanged =
        changes !== "unknown" && changes.some(({ table }) => table === "routes" || table === "games");
      const stale = ids === undefined || ids.length > MOST_ROWS_PUSHED || rulesChanged;
      const withKept = changes === "unknown" || changes.some(({ table }) => table === "unknownBibs");
      return renderUpdate(web, { ...desk, game }, stale ? [] : ids, { stale, withKept });
    },
  };
}

/** The latest of the times here that have no player, in order. Each has the name that its sender knows it by. */
export async function keptAt(reader: Reader, { id }: Checkpoint): Promise<(UnknownBib & { name: string })[]> {
  const query = { orderBy: "arrivedAt", descending: true, limit: MOST_KEPT_SHOWN } as const;
  const kept = await reader.find("unknownBibs", { checkpointId: id, open: true }, query);
  return kept.reverse().map((each) => ({ ...each, name: each.key?.match(/^[\w-]+$/)?.[0] ?? each.id }));
}

/** These players' rows and their team-mates', whose "waiting for" may have changed too, with the counts. */
export async function renderUpdate(
  web: DeskWeb,
  desk: Desk,
  playerIds: readonly string[],
  extra: { stale?: boolean; withKept?: boolean; notice?: Notice } = {},
): Promise<string> {
  const { store, views } = web;
  const gameId = desk.game.id;
  const named = (await store.find("players", { id: playerIds })).filter((player) => player.gameId === gameId);
  const teams = named.flatMap(({ teamKey }) => teamKey ?? []);
  const mates =
    teams.length > 0
      ? await store.find("players", { gameId, teamKey: teams }, { limit: MOST_ROWS_PUSHED })
      : [];
  const due = await dueAt(store, desk);
  const rows = await rowsFor(web, due, [...named, ...mates.filter(({ id }) => !playerIds.includes(id))]);
  const gone = playerIds.filter((id) => !named.some((player) => player.id === id));
  return views.fragment("checkin/desk/update", {
    ...desk,
    ...extra,
    rows,
    gone,
    kept: extra.withKept && (await keptAt(store, desk.checkpoint)),
    changes: rosterChanges(rows, gone),
    counts: await countsAt(store, due),
    alerts: await alertsFor(web, desk.game),
  });
}
