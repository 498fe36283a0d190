import { err } from "neverthrow";
import type { Outcome, Refusal } from "../../core/rules/refusal.ts";
import { MOST_TEMPLATES } from "../../platform/vonage/gateway.ts";
import { organiser } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { type Notice, seeOther } from "../../web/redirect.ts";
import { field, fields } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { templateIdOf, templatePath } from "./address-form.ts";
import { refusalsOf } from "./changes.ts";
import {
  createTemplate,
  deleteTemplate,
  gamesUsing,
  readTemplate,
  renameTemplate,
  setDefaultTemplate,
} from "./library.ts";

const BECAME_DEFAULT: Notice = {
  tone: "warning",
  text: "Created. Vonage made it the default, so its texts will word every code on the account that names no other template.",
};

export function templatePages(router: Router, web: Web): void {
  const { store, gateway, views } = web;
  const show = (ctx: Context, view: string, data: object, refusals?: Refusal[]): Promise<void> =>
    views.page(ctx, view, { ...data, ...(refusals && { form: fields(ctx, "name") }) }, refusals);

  async function showList(ctx: Context, refusals?: Refusal[]): Promise<void> {
    const listed = await gateway.templates.list();
    const games = await store.find("games", {});
    const templates = listed.unwrapOr([]).map((template) => ({
      ...template,
      games: games.filter(({ templateId }) => templateId === template.id),
    }));
    const unread = listed.isErr() ? listed.error.reason : undefined;
    const stranded = games.filter(
      ({ templateId }) => !unread && templateId !== null && !templates.some(({ id }) => id === templateId),
    );
    await show(
      ctx,
      "organise/templates/list",
      { templates, unread, stranded, most: MOST_TEMPLATES },
      refusals,
    );
  }

  async function showOne(ctx: Context, view: string, refusals?: Refusal[]): Promise<Outcome<void> | void> {
    const found = await readTemplate(gateway.templates, templateIdOf(ctx));
    if (found.isErr()) return err(refusalsOf(found.error));
    const template = found.value;
    const data = {
      template,
      base: templatePath(template.id),
      games: await gamesUsing(store, template.id),
      form: template,
    };
    await show(ctx, view, data, refusals);
  }

  router.get("/templates", organiser, (ctx) => showList(ctx));

  router.post("/templates", organiser, async (ctx, { staff }) => {
    const created = await createTemplate(web, staff, field(ctx, "name").trim());
    if (created.isErr()) return showList(ctx, created.error);
    seeOther(
      ctx,
      templatePath(created.value.id),
      created.value.isDefault ? BECAME_DEFAULT : "Created. Now add a text.",
    );
  });

  router.get("/templates/:template", organiser, (ctx) => showOne(ctx, "organise/templates/template"));

  router.post("/templates/:template", organiser, async (ctx, { staff }) => {
    const renamed = await renameTemplate(web, staff, templateIdOf(ctx), field(ctx, "name").trim());
    if (renamed.isErr()) return showOne(ctx, "organise/templates/template", renamed.error);
    seeOther(ctx, templatePath(renamed.value.id), "Renamed.");
  });

  router.post("/templates/:template/default", organiser, async (ctx, { staff }) =>
    (await setDefaultTemplate(web, staff, templateIdOf(ctx), field(ctx, "isDefault") !== "")).map(
      ({ id, name, isDefault }) =>
        seeOther(
          ctx,
          templatePath(id),
          `${name} is ${isDefault ? "now" : "no longer"} the account's default.`,
        ),
    ),
  );

  router.get("/templates/:template/delete", organiser, (ctx) => showOne(ctx, "organise/templates/delete"));

  router.post("/templates/:template/delete", organiser, async (ctx, { staff }) => {
    const deleted = await deleteTemplate(web, staff, templateIdOf(ctx));
    if (deleted.isErr()) return showOne(ctx, "organise/templates/delete", deleted.error);
    seeOther(ctx, "/templates", `Deleted ${deleted.value.name}.`);
  });
}
