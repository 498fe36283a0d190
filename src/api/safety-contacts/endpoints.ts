import { ok } from "neverthrow";
import { z } from "zod";
import { type SafetyContact, safetyContact } from "../../core/records/incidents.ts";
import { addContact, editContact, removeContact } from "../../safety/contacts/save-contact.ts";
import { gameOrganiser } from "../../web/access.ts";
import { withContact } from "../../web/record-access.ts";
import type { Web } from "../../web/web.ts";
import type { Endpoints } from "../endpoints.ts";
import { flag, nothing, text, textOrNumber } from "../fields.ts";
import { listOf, pageById, pageQuery } from "../paging.ts";

const ALL = "/api/games/:game/safety-contacts";
const ONE = `${ALL}/:contact`;
const access = withContact(gameOrganiser);
const refusals = [
  "name_missing",
  "too_long",
  "phone_invalid",
  "phone_digits_lost",
  "contact_repeated",
  "contacts_full",
] as const;

const newContact = z.strictObject({
  name: text,
  phone: textOrNumber,
  overdue: flag
    .optional()
    .describe("Whether they are also texted when someone becomes overdue. By default, false."),
});
const answer = safetyContact.omit({ gameId: true }).meta({ title: "SafetyContact" });

function showContact({ id, name, phone, overdue }: SafetyContact): z.output<typeof answer> {
  return { id, name, phone, overdue };
}

export function safetyContactEndpoints(api: Endpoints, web: Web): void {
  api.get(
    ALL,
    {
      id: "listSafetyContacts",
      summary: "List those who are texted about calls for help",
      access: gameOrganiser,
      input: pageQuery,
      answer: listOf(answer),
    },
    async ({ game }, query) => {
      const { items, next } = await pageById(query, (page) =>
        web.store.find("safetyContacts", { gameId: game.id }, page),
      );
      return ok({ items: items.map(showContact), next });
    },
  );

  api.create(
    ALL,
    {
      id: "createSafetyContact",
      summary: "Add a safety contact",
      access: gameOrganiser,
      input: newContact,
      answer,
      refusals,
    },
    async ({ staff, game }, details) => (await addContact(web, staff, game.id, details)).map(showContact),
  );

  api.get(
    ONE,
    { id: "readSafetyContact", summary: "Read a safety contact", access, input: nothing, answer },
    async ({ contact }) => ok(showContact(contact)),
  );

  api.patch(
    ONE,
    {
      id: "updateSafetyContact",
      summary: "Change a safety contact",
      access,
      input: newContact.partial(),
      answer,
      refusals,
    },
    async ({ staff, contact }, changes) => (await editContact(web, staff, contact, changes)).map(showContact),
  );

  api.delete(
    ONE,
    { id: "deleteSafetyContact", summary: "Remove a safety contact", access },
    ({ staff, contact }) => removeContact(web, staff, contact),
  );
}
