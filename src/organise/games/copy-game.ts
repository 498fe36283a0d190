import type { Game } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type GameSettings, withGameSettings } from "../../core/rules/games.ts";
import type { Outcome } from "../../core/rules/refusal.ts";
import { newId } from "../../platform/ids.ts";
import { contestOf } from "../../platform/look-ups/course.ts";
import { organiseGame } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import { newCheckpoint, newGame, newRoute } from "./defaults.ts";
import { NO_SIGN, withSign } from "./secrets.ts";

/** The settings, the course, the routes and their tracks, without players or old signs. All their times keep their distance from the start. */
export function copyGame(
  services: Services,
  staff: Staff,
  gameId: string,
  changes: Partial<Pick<GameSettings, "name" | "startsAt">>,
): Promise<Outcome<Game>> {
  return organiseGame(services, staff, gameId, async ({ tx, game: original, record }) => {
    const { course, routes } = await contestOf(tx, original);
    return withGameSettings(
      newGame({
        ...original,
        finishedAt: null,
        publicKey: null,
        publicMap: false,
        joinOpen: false,
        joinKey: null,
      }),
      changes,
    ).asyncMap(async (game) => {
      const shift =
        game.startsAt === null || original.startsAt === null ? 0 : game.startsAt - original.startsAt;
      const shifted = (instant: number | null): number | null => (instant === null ? null : instant + shift);
      tx.put("games", game);
      const copies = new Map<string, string>();
      for (const checkpoint of course) {
        const hours = { opensAt: shifted(checkpoint.opensAt), closesAt: shifted(checkpoint.closesAt) };
        const copy = await withSign(
          tx,
          newCheckpoint({ ...checkpoint, ...hours, ...NO_SIGN, gameId: game.id }),
        );
        tx.put("checkpoints", copy);
        copies.set(checkpoint.id, copy.id);
      }
      for (const route of routes) {
        const checkpointIds = route.checkpointIds.flatMap((id) => copies.get(id) ?? []);
        const copy = newRoute({
          ...route,
          checkpointIds,
          startsAt: shifted(route.startsAt),
          gameId: game.id,
        });
        tx.put("routes", copy);
        copies.set(route.id, copy.id);
      }
      for (const track of await tx.find("tracks", { gameId })) {
        const routeId = copies.get(track.routeId ?? "") ?? null;
        tx.put("tracks", { ...track, id: newId(), gameId: game.id, routeId });
      }
      record("game_created", { gameId: game.id, detail: `Copied from ${original.name}` });
      return game;
    });
  });
}
