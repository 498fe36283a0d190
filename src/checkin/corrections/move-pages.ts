import { ok } from "neverthrow";
import type { Arrival } from "../../core/records/arrivals.ts";
import { andThen, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { mayWork } from "../../core/rules/roles.ts";
import { gameStaff, type InGame } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { withOwnArrival } from "../../web/record-access.ts";
import { seeOther } from "../../web/redirect.ts";
import { field, fieldOrQuery } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { visitOf } from "../arrivals/visit.ts";
import { effectsOf } from "./effects-view.ts";
import { moveArrival, planMove } from "./move.ts";
import { readOtherPlayer } from "./other-player-form.ts";
import { planning, REASON_TO_COME } from "./revise.ts";

const PATH = "/games/:game/arrivals/:arrival/move";

export function movePages(router: Router, web: Web): void {
  router.get(PATH, withOwnArrival(gameStaff), (ctx, visitor) => showMove(ctx, web, visitor));

  router.post(PATH, withOwnArrival(gameStaff), async (ctx, visitor) => {
    const moved = await moveArrival(web, visitor.staff, visitor.arrival.id, {
      playerId: field(ctx, "player") || undefined,
      checkpointId: field(ctx, "to") || undefined,
      reason: field(ctx, "reason"),
    });
    if (moved.isErr()) return showMove(ctx, web, visitor, moved.error);
    seeOther(ctx, `/games/${visitor.game.id}/corrections`, "The arrival is moved.");
  });
}

/** The form and, once it is filled in, what would change. */
async function showMove(
  ctx: Context,
  web: Web,
  { staff, game, course, arrival }: InGame & { arrival: Arrival },
  refusals?: Refusal[],
): Promise<void> {
  const { store } = web;
  const to = fieldOrQuery(ctx, "to");
  const { who, player, choices } = await readOtherPlayer(ctx, store, game.id);
  const planned = await andThen(player, async (other) => {
    if (!other && to === "") return ok(undefined);
    const move = { playerId: other?.id, checkpointId: to || undefined, reason: REASON_TO_COME };
    return (await planMove(planning(web, staff), arrival.id, move)).andThen((plan) =>
      plan.to === plan.from ? refuse("nothing_to_change", { field: "who" }) : ok(plan),
    );
  });
  const plan = planned.unwrapOr(undefined);
  const page = {
    visit: await visitOf(store, arrival),
    places: course.filter(({ id }) => mayWork(staff, id)),
    form: { who, to: to || arrival.checkpointId, reason: field(ctx, "reason") },
    choices,
    plan,
    effects: plan && (await effectsOf(store, game, plan)),
  };
  await web.views.page(ctx, "checkin/corrections/move", page, planned.isErr() ? planned.error : refusals);
}
