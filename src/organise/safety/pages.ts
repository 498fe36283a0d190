import type { Refusal } from "../../core/rules/refusal.ts";
import { wholeNumberIn } from "../../core/rules/text.ts";
import { barOn } from "../../messaging/numbers/known.ts";
import { addContact, editContact, removeContact } from "../../safety/contacts/save-contact.ts";
import { gameOrganiser, type InGame } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { withContact } from "../../web/record-access.ts";
import { seeOther } from "../../web/redirect.ts";
import { field, fields } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { updateGame } from "../games/save-game.ts";

const PAGE = "/games/:game/safety";
const ONE = `${PAGE}/contacts/:contact`;
const contactsOrganiser = withContact(gameOrganiser);

/** A game's safety contacts, and its grace. */
export function safetySettingsPages(router: Router, web: Web): void {
  const { store, views, site } = web;

  async function show(
    ctx: Context,
    { game }: InGame,
    typed: object = {},
    refusals?: Refusal[],
  ): Promise<void> {
    const found = await store.find("safetyContacts", { gameId: game.id });
    const contacts = await Promise.all(
      found.map(async (contact) => ({ ...contact, bar: await barOn(store, site, contact.phone) })),
    );
    await views.page(
      ctx,
      "organise/safety/page",
      { contacts, form: { graceMinutes: game.graceMinutes, ...typed } },
      refusals,
    );
  }

  const back = (ctx: Context, { game }: InGame, said: string): void =>
    seeOther(ctx, `/games/${game.id}/safety`, said);

  router.get(PAGE, gameOrganiser, (ctx, visitor) => show(ctx, visitor));

  router.post(PAGE, gameOrganiser, async (ctx, visitor) => {
    const form = fields(ctx, "graceMinutes");
    const graceMinutes = wholeNumberIn(form.graceMinutes) ?? Number.NaN;
    const saved = await updateGame(web, visitor.staff, visitor.game.id, { graceMinutes });
    return saved.isOk() ? back(ctx, visitor, "Saved.") : show(ctx, visitor, form, saved.error);
  });

  router.post(`${PAGE}/contacts`, gameOrganiser, async (ctx, visitor) => {
    const form = fields(ctx, "name", "phone", "overdue");
    const added = await addContact(web, visitor.staff, visitor.game.id, {
      ...form,
      overdue: form.overdue !== "",
    });
    return added.isOk()
      ? back(ctx, visitor, `Added ${added.value.name}.`)
      : show(ctx, visitor, form, added.error);
  });

  router.post(ONE, contactsOrganiser, async (ctx, visitor) =>
    (await editContact(web, visitor.staff, visitor.contact, { overdue: field(ctx, "overdue") !== "" })).map(
      ({ name }) => back(ctx, visitor, `Saved ${name}.`),
    ),
  );

  router.post(`${ONE}/remove`, contactsOrganiser, async (ctx, visitor) =>
    (await removeContact(web, visitor.staff, visitor.contact)).map(() =>
      back(ctx, visitor, `Removed ${visitor.contact.name}.`),
    ),
  );
}
