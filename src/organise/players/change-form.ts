import { err, ok } from "neverthrow";
import { PLAYER_STATUSES } from "../../core/records/games.ts";
import type { Contest } from "../../core/rules/itinerary.ts";
import { readLocalTime } from "../../core/rules/local-time.ts";
import { type Outcome, problemsIn, refuse } from "../../core/rules/refusal.ts";
import { tidy } from "../../core/rules/text.ts";
import type { Context } from "../../web/context.ts";
import { field, fields } from "../../web/request.ts";
import type { Posted } from "../games/settings-form.ts";
import { readChanges, type SharedChanges } from "./change-players.ts";

/** The choice in a list that clears its field. */
const NONE = "none";

/** What is left empty stays as it is, so a typed field has a box to clear it. */
export function readChangeForm(ctx: Context, { game, routes }: Contest): Posted<SharedChanges> {
  const form = fields(ctx, "route", "class", "team", "startsAt", "status", "noClass", "noTeam", "noStart");
  const className = typedOrCleared(ctx, "class", "noClass");
  const team = typedOrCleared(ctx, "team", "noTeam");
  const start = typedOrCleared(ctx, "startsAt", "noStart").andThen((typed) =>
    typed === undefined ? ok(undefined) : readLocalTime(typed ?? "", game.timeZone, { field: "startsAt" }),
  );
  const changes: SharedChanges = {
    routeId: form.route === NONE ? null : form.route || undefined,
    class: className.unwrapOr(null),
    team: team.unwrapOr(null),
    startsAt: start.unwrapOr(null),
    status: form.status === NONE ? null : PLAYER_STATUSES.find((each) => each === form.status),
  };
  const problems = problemsIn(readChanges(changes, routes), className, team, start);
  return { form, settings: problems.length > 0 ? err(problems) : ok(changes) };
}

function typedOrCleared(ctx: Context, name: string, box: string): Outcome<string | null | undefined> {
  const typed = tidy(field(ctx, name));
  if (field(ctx, box) === "") return ok(typed || undefined);
  return typed === "" ? ok(null) : refuse("set_and_cleared", { field: name });
}
