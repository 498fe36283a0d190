import { isDeepStrictEqual } from "node:util";
import { ok } from "neverthrow";
import { matchGivenBibs } from "../../checkin/unknown-bibs/match.ts";
import type { Game, Player } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { byId } from "../../core/rules/groups.ts";
import type { Contest } from "../../core/rules/itinerary.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { inTurns } from "../../platform/in-turns.ts";
import { contestOf } from "../../platform/look-ups/course.ts";
import { newPlayer } from "../../platform/new-player.ts";
import { organiseGame } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import type { Reader } from "../../platform/store/store.ts";
import { withArrivalsAtHand } from "../players/read-ahead.ts";
import { changePlayer } from "../players/save-player.ts";
import { type Counts, countFates, describeCounts } from "./counts.ts";
import { AS_OFFERED, type Fitting, type Plan, planRoster } from "./enrol.ts";
import type { Entry } from "./entries.ts";
import { ENTERED, sameDetails } from "./plan.ts";

/** What a plan is made against. */
interface Basis {
  contest: Contest;
  players: readonly Player[];
}

/** All of it or none of it. `sharedPhones` says whether the file was read as allowing a number twice. */
export async function importRoster(
  services: Services,
  staff: Staff,
  gameId: string,
  entries: readonly Entry[],
  sharedPhones = false,
  fitting: Fitting = AS_OFFERED,
): Promise<Outcome<Counts>> {
  if (staff.role !== "organiser") return refuse("forbidden");
  const prepare = async ({ contest, players }: Basis): Promise<Plan & { added: Player[] }> => {
    const plan = await planRoster(entries, contest, players, fitting, services.clock());
    const added: Player[] = [];
    await inTurns(plan.steps, ({ fate, details, entered }) => {
      if (fate === "added") added.push(newPlayer(gameId, { ...details, ...entered }));
    });
    return { ...plan, added };
  };
  const game = await services.store.get("games", gameId);
  if (!game) return refuse("game_unknown");
  // Taps wait for a transaction, so the slow part is done before it, and again only if it went stale.
  const earlier = await basisOf(services.store, game);
  const early = await prepare(earlier);
  return organiseGame(services, staff, gameId, async (work) => {
    const { tx, now, record } = work;
    if (sharedPhones && !work.game.sharedPhones) return refuse("stale_form");
    const basis = await basisOf(tx, work.game);
    const { steps, added, newRoutes } = sameBasis(basis, earlier) ? early : await prepare(basis);
    for (const route of newRoutes) {
      tx.put("routes", route);
      record("route_added", { detail: `${route.name}: the whole course` });
    }
    const current = byId(basis.players);
    const renumbered: Player[] = [];
    const moving = steps.flatMap(({ before, entered }) =>
      before && entered.routeId && entered.routeId !== before.routeId ? before : [],
    );
    const ready = await withArrivalsAtHand(tx, moving);
    for (const { fate, before, details, entered } of steps) {
      const player = fate === "updated" && before && current.get(before.id);
      if (!player) continue;
      const changed = await changePlayer(ready, player, { ...details, ...entered }, now);
      if (changed.bibKey !== player.bibKey) renumbered.push(changed);
    }
    for (const player of added) tx.put("players", player);
    const counts = countFates(steps);
    if (counts.added + counts.updated > 0) record("roster_imported", { detail: describeCounts(counts) });
    await matchGivenBibs(work, gameId, [...added, ...renumbered]);
    return ok(counts);
  });
}

async function basisOf(reader: Reader, game: Game): Promise<Basis> {
  return {
    contest: await contestOf(reader, game),
    players: await reader.find("players", { gameId: game.id }),
  };
}

function sameBasis(now: Basis, then: Basis): boolean {
  const isSame = (player: Player, other: Player | undefined): boolean =>
    player.id === other?.id &&
    sameDetails(player, other) &&
    ENTERED.every((key) => player[key] === other[key]);
  return (
    isDeepStrictEqual(now.contest, then.contest) &&
    now.players.length === then.players.length &&
    now.players.every((player, n) => isSame(player, then.players[n]))
  );
}
