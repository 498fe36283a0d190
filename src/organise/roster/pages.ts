import { ok } from "neverthrow";
import type { Outcome, Refusal } from "../../core/rules/refusal.ts";
import { contestOf } from "../../platform/look-ups/course.ts";
import { organiseGame } from "../../platform/organiser-work.ts";
import { gameOrganiser, type InGame } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { type Notice, seeOther, stepDone } from "../../web/redirect.ts";
import { field } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { atUploadField, readUpload, uploadBody } from "../files/upload-form.ts";
import { unreachedCountries } from "../numbers/reach.ts";
import { markOfChoices, readChoices, readFitting } from "./choices-form.ts";
import { describeCounts } from "./counts.ts";
import { planRoster } from "./enrol.ts";
import { leftOutCsv, rosterCsv } from "./export.ts";
import { importRoster } from "./import-roster.ts";
import { previewOf } from "./preview-view.ts";
import { readInWorker } from "./read-in-worker.ts";
import type { Roster } from "./read-roster.ts";

const CHOICES_CHANGED: Notice = {
  text: "You changed how the file is read, so nothing is imported yet. Check the new preview, then import.",
  tone: "warning",
};

export function rosterPages(router: Router, web: Web): void {
  const { store, views } = web;

  router.get("/games/:game/roster", gameOrganiser, (ctx) => views.page(ctx, "organise/roster/upload"));

  router.post("/games/:game/roster", gameOrganiser, submit, uploadBody);

  router.get("/games/:game/roster.csv", gameOrganiser, (ctx, visitor) => send(ctx, visitor, false));

  // No ordinary export has emergency contacts or medical notes, so taking them is an act of its own.
  router.post("/games/:game/roster.csv", gameOrganiser, async (ctx, visitor) => {
    const noted = await organiseGame(web, visitor.staff, visitor.game.id, async ({ record }) =>
      ok(record("emergency_exported")),
    );
    return noted.asyncMap(() => send(ctx, visitor, true));
  });

  async function send(ctx: Context, { game, routes }: InGame, withEmergency: boolean): Promise<void> {
    const players = await store.find("players", { gameId: game.id }, { orderBy: "sortKey" });
    ctx.attachment(withEmergency ? "roster-private.csv" : "roster.csv");
    ctx.body = rosterCsv(players, routes, game.timeZone, { withEmergency });
  }

  /** Each of the preview's buttons sends the whole file again, with its `intent`. */
  async function submit(ctx: Context, visitor: InGame): Promise<Outcome<unknown> | void> {
    const { game } = visitor;
    const upload = await readUpload(ctx);
    if (upload.isErr()) return askAgain(ctx, upload.error);
    const read = await readInWorker(upload.value.bytes, readChoices(ctx, game));
    if (read.isErr()) return askAgain(ctx, read.error);

    const roster = read.value;
    const intent = field(ctx, "intent");
    if (intent === "import" && field(ctx, "shown") === markOfChoices(roster))
      return finish(ctx, visitor, roster);
    const contest = await contestOf(store, game);
    const players = await store.find("players", { gameId: game.id });
    const plan = await planRoster(roster.entries, contest, players, readFitting(ctx), web.clock());
    const { steps } = plan;
    if (intent === "download") {
      ctx.attachment("left-out.csv");
      ctx.body = leftOutCsv(roster.columns, steps);
      return;
    }
    const pages = { leftOut: Number(field(ctx, "leftOutPage")), players: Number(field(ctx, "playersPage")) };
    await views.page(ctx, "organise/roster/preview", {
      ...previewOf(roster, plan, contest, pages),
      ...(intent === "import" && { notice: CHOICES_CHANGED }),
      unreached: unreachedCountries(
        web.site,
        steps.flatMap(({ fate, details }) => (fate === "leftOut" ? [] : details)),
      ),
      upload: upload.value,
    });
  }

  function askAgain(ctx: Context, refusals: readonly Refusal[]): Promise<void> {
    const form = { text: field(ctx, "text") };
    return views.page(ctx, "organise/roster/upload", { form }, atUploadField(ctx, refusals));
  }

  async function finish(ctx: Context, { staff, game }: InGame, roster: Roster): Promise<Outcome<void>> {
    const imported = await importRoster(
      web,
      staff,
      game.id,
      roster.entries,
      game.sharedPhones,
      readFitting(ctx),
    );
    return imported.map((counts) =>
      seeOther(
        ctx,
        `/games/${game.id}/players`,
        stepDone(`Imported the roster: ${describeCounts(counts)}.`, counts.leftOut > 0 ? "warning" : "good"),
      ),
    );
  }
}
