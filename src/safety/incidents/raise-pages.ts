import { andThen, type Refusal } from "../../core/rules/refusal.ts";
import { findInInbox } from "../../messaging/texts/inbox.ts";
import { newSecret } from "../../platform/ids.ts";
import { findOne } from "../../platform/store/store.ts";
import { gameStaff, type InGame } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { seeOther } from "../../web/redirect.ts";
import { query } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { pathOf } from "./describe.ts";
import { readIncidentForm } from "./form.ts";
import { raiseIncident } from "./raise.ts";

const ALL = "/games/:game/incidents";

export function raisingPages(router: Router, web: Web): void {
  const { store, views } = web;

  async function showForm(
    ctx: Context,
    { game, course }: InGame,
    form: { player?: string },
    refusals?: Refusal[],
  ): Promise<void> {
    const player = await findOne(store, "players", { gameId: game.id, id: form.player ?? "" });
    await views.page(ctx, "safety/incidents/new", { course, player, form }, refusals);
  }

  router.get(`${ALL}/new`, gameStaff, async (ctx, visitor) => {
    const reply = await findInInbox(store, visitor.staff, query(ctx, "reply"));
    const form = {
      kind: query(ctx, "kind") === "note" ? "note" : "help",
      player: reply?.playerId ?? query(ctx, "player"),
      checkpoint: query(ctx, "checkpoint"),
      text: reply?.body,
      reply: reply?.id,
      key: newSecret(),
    };
    await showForm(ctx, visitor, form);
  });

  router.post(ALL, gameStaff, async (ctx, visitor) => {
    const { form, report } = readIncidentForm(ctx);
    const raised = await andThen(report, (valid) =>
      raiseIncident(web, visitor.staff, visitor.game.id, valid),
    );
    return raised.isOk() ? seeOther(ctx, pathOf(raised.value)) : showForm(ctx, visitor, form, raised.error);
  });
}
