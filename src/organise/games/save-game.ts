import { ok, safeTry } from "neverthrow";
import { settleGame } from "../../checkin/arrivals/settle-visits.ts";
import { dropClaims } from "../../checkin/claims/claims.ts";
import type { Game } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type GameSettings, withGameSettings } from "../../core/rules/games.ts";
import { groupBy } from "../../core/rules/groups.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { allowingRevisits } from "../../core/rules/routes.ts";
import { routesOf } from "../../platform/look-ups/course.ts";
import { asOrganiser, type GameWork, organiseGame } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import type { Reader } from "../../platform/store/store.ts";
import { newGame } from "./defaults.ts";
import { describeChanges } from "./describe-changes.ts";
import { keepOnSameClock } from "./same-clock.ts";
import { newPrintedKey, withJoinKey } from "./secrets.ts";

/** It starts with no checkpoint. */
export function createGame(
  services: Services,
  staff: Staff,
  settings: Partial<GameSettings>,
): Promise<Outcome<Game>> {
  return asOrganiser(services, staff, async ({ tx, site, record }) => {
    return withGameSettings(newGame({ name: "", country: site.defaultCountry }), settings)
      .map(withJoinKey)
      .map((game) => {
        tx.put("games", game);
        record("game_created", { gameId: game.id });
        return game;
      });
  });
}

/**
 * A new zone changes how times read, and moves none of them. With `keepClockTimes`, opening hours and the
 * start times of routes and players move instead, so as to read as before. Arrivals never move.
 */
export function updateGame(
  services: Services,
  staff: Staff,
  gameId: string,
  changes: Partial<GameSettings>,
  { keepClockTimes = false } = {},
): Promise<Outcome<Game>> {
  return organiseGame(services, staff, gameId, async (work) =>
    safeTry(async function* () {
      const { tx, game: before, record } = work;
      const asked = withJoinKey(yield* withGameSettings(before, changes));
      const game = allowingRevisits(asked, await routesOf(tx, gameId));
      if (before.sharedPhones && !game.sharedPhones) yield* await unlessPhonesShared(tx, gameId);
      const detail = describeChanges(before, game, game.timeZone);
      if (detail === "") return ok(before);
      const moving = keepClockTimes && game.timeZone !== before.timeZone;
      if (moving) yield* await keepOnSameClock(tx, before, game.timeZone);
      await storeGame(work, game);
      record("game_edited", { detail: moving ? `${detail}; opening hours moved with it` : detail });
      return ok(game);
    }),
  );
}

async function unlessPhonesShared(reader: Reader, gameId: string): Promise<Outcome<void>> {
  for (const [phone, [first, second]] of groupBy(
    await reader.find("players", { gameId }),
    (each) => each.phone,
  ))
    if (phone !== null && first && second)
      return refuse("phones_are_shared", {
        field: "sharedPhones",
        values: { first: first.name, second: second.name },
      });
  return ok();
}

/** For a link that has got about. The old one leads nowhere from now on. */
export function reissueJoinLink(services: Services, staff: Staff, gameId: string): Promise<Outcome<Game>> {
  return organiseGame(services, staff, gameId, async (work) => {
    const { tx, record } = work;
    const game = { ...work.game, joinKey: newPrintedKey() };
    tx.put("games", game);
    await dropClaims(
      work,
      (await tx.find("claims", { gameId })).filter(({ entry }) => entry !== null),
    );
    record("join_link_reissued");
    return ok(game);
  });
}

/** Once a game allows repeat visits, the taps that it had kept as sightings can count. */
export async function storeGame(work: GameWork, game: Game): Promise<void> {
  work.tx.put("games", game);
  if (game.revisitSeconds !== work.game.revisitSeconds) await settleGame(work, game);
}

/** Later taps are refused. A code that is already on a phone still works. */
export function setFinished(
  services: Services,
  staff: Staff,
  gameId: string,
  finished: boolean,
): Promise<Outcome<Game>> {
  return organiseGame(services, staff, gameId, async ({ tx, game: before, now, record }) => {
    if (finished === (before.finishedAt !== null)) return ok(before);
    const game = { ...before, finishedAt: finished ? now : null };
    tx.put("games", game);
    record(finished ? "game_finished" : "game_reopened");
    return ok(game);
  });
}
