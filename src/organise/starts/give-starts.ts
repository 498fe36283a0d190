import { ok, safeTry } from "neverthrow";
import type { Game, Player } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { groupKey } from "../../core/rules/players.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { type Draw, drawStarts } from "../../core/rules/starts.ts";
import { clockTime, dayAndTime } from "../../core/rules/time.ts";
import { routesOf } from "../../platform/look-ups/course.ts";
import { organiseGame } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";

/** Whom to give start times. What is left out does not narrow it. */
export interface Starters {
  routeId?: string | null;
  class?: string | null;
}

/** In bib order. It answers with the players, in order of starting. */
export function giveStarts(
  services: Services,
  staff: Staff,
  gameId: string,
  who: Starters,
  draw: Draw,
): Promise<Outcome<Player[]>> {
  return organiseGame(services, staff, gameId, async ({ tx, game, record }) =>
    safeTry(async function* () {
      const route = (await routesOf(tx, gameId)).find(({ id }) => id === who.routeId);
      if (who.routeId && !route) return refuse("route_unknown", { field: "route" });
      const where = { gameId, routeId: route?.id, classKey: groupKey(who.class ?? "") || undefined };
      const players = yield* drawStarts(await tx.find("players", where, { orderBy: "sortKey" }), draw);
      if (players.length === 0) return refuse("nobody_to_start", { field: "class" });
      for (const player of players) tx.put("players", player);
      const whom = [route?.name, who.class].filter(Boolean).join(", ") || "Everyone";
      record("starts_given", { detail: `${whom}: ${spanOf(players, game)}` });
      return ok(players);
    }),
  );
}

/** Such as "12 players, from 10:00:00 to 10:22:00". */
export function spanOf(players: readonly Player[], { timeZone }: Game): string {
  const count = `${players.length} ${players.length === 1 ? "player" : "players"}`;
  const [first = null, last = null] = [players[0]?.startsAt, players.at(-1)?.startsAt];
  if (first === null || last === null) return `${count}, with no start time of their own`;
  const from = dayAndTime(first, timeZone, true);
  return first === last
    ? `${count}, at ${from}`
    : `${count}, from ${from} to ${clockTime(last, timeZone, true)}`;
}
