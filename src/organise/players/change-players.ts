import { err, ok } from "neverthrow";
import type { Player, Route } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { readEnrolment, teamProblems } from "../../core/rules/players.ts";
import { type Outcome, problemsIn, refuse } from "../../core/rules/refusal.ts";
import { merge } from "../../core/rules/settings.ts";
import { tidy } from "../../core/rules/text.ts";
import { counted } from "../../core/wording/counted.ts";
import { routesOf } from "../../platform/look-ups/course.ts";
import type { Services } from "../../platform/services.ts";
import { describeEdit, describeGiven } from "./describe-edit.ts";
import { organisePlayers } from "./organise-players.ts";
import { withArrivalsAtHand } from "./read-ahead.ts";
import { changePlayer } from "./save-player.ts";

const SHARED = ["routeId", "class", "team", "startsAt", "status"] as const;
/** Past this, an entry for each would bury the activity record, and take many seconds to word. */
const MOST_RECORDED_APART = 1000;

/** What many players can be given at once. Null clears a field, and what is left out stays as it is. */
export type SharedChanges = Partial<Pick<Player, (typeof SHARED)[number]>>;

export interface Changed {
  changed: number;
  /** Those who had it all already. */
  unchanged: number;
}

export function changePlayers(
  services: Services,
  staff: Staff,
  gameId: string,
  playerIds: readonly string[],
  typed: SharedChanges,
): Promise<Outcome<Changed>> {
  return organisePlayers(services, staff, gameId, playerIds, async ({ tx, game, now, record }, players) => {
    const routes = await routesOf(tx, gameId);
    return readChanges(typed, routes).asyncMap(async (changes) => {
      const fields = SHARED.filter((field) => changes[field] !== undefined);
      const differing = players.filter((player) => fields.some((field) => player[field] !== changes[field]));
      const ready = await withArrivalsAtHand(tx, changes.routeId === undefined ? [] : differing);
      const isApart = differing.length <= MOST_RECORDED_APART;
      for (const before of differing) {
        const player = await changePlayer(ready, before, merge(before, changes, SHARED), now);
        if (isApart)
          record("player_edited", { player, detail: describeEdit({ game, routes }, before, player) });
      }
      if (!isApart) {
        const whom = counted(differing.length, "player");
        record("players_edited", { detail: `${whom}. ${describeGiven({ game, routes }, changes)}` });
      }
      return { changed: differing.length, unchanged: players.length - differing.length };
    });
  });
}

export function readChanges(typed: SharedChanges, routes: readonly Route[]): Outcome<SharedChanges> {
  const given = SHARED.filter((field) => typed[field] !== undefined);
  if (given.length === 0) return refuse("changes_missing");
  const team = tidy(typed.team ?? "") || null;
  const enrolment = readEnrolment(typed, routes);
  const problems = [...problemsIn(enrolment), ...teamProblems(team)];
  if (enrolment.isErr() || problems.length > 0) return err(problems);
  return ok(merge<SharedChanges, (typeof SHARED)[number]>({}, { ...enrolment.value, team }, given));
}
