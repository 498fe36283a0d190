import { err, ok } from "neverthrow";
import type { SafetyContact } from "../../core/records/incidents.ts";
import type { Staff } from "../../core/records/staff.ts";
import { parsePhone } from "../../core/rules/phones.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { merge, nameProblems } from "../../core/rules/settings.ts";
import { tidy } from "../../core/rules/text.ts";
import { newId } from "../../platform/ids.ts";
import { type GameWork, organiseGame } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";

/** Each is texted about every call, so this also bounds what a call can cost. */
const MOST_CONTACTS = 10;
const DETAILS = ["name", "phone", "overdue"] as const;

export type ContactDetails = Partial<Pick<SafetyContact, (typeof DETAILS)[number]>>;

export function addContact(
  services: Services,
  staff: Staff,
  gameId: string,
  details: ContactDetails,
): Promise<Outcome<SafetyContact>> {
  return organiseGame(services, staff, gameId, (work) =>
    save(
      work,
      merge({ id: newId(), gameId, name: "", phone: "", overdue: false }, details, DETAILS),
      "contact_added",
    ),
  );
}

/** What is left undefined stays as it is. */
export function editContact(
  services: Services,
  staff: Staff,
  { id, gameId }: SafetyContact,
  changes: ContactDetails,
): Promise<Outcome<SafetyContact>> {
  return organiseGame(services, staff, gameId, async (work) => {
    const before = await work.tx.get("safetyContacts", id);
    return before ? save(work, merge(before, changes, DETAILS), "contact_edited") : refuse("contact_unknown");
  });
}

export function removeContact(
  services: Services,
  staff: Staff,
  { id, gameId, name }: SafetyContact,
): Promise<Outcome<void>> {
  return organiseGame(services, staff, gameId, async ({ tx, record }) => {
    tx.remove("safetyContacts", id);
    return ok(record("contact_removed", { detail: name }));
  });
}

async function save(
  { tx, game, record }: GameWork,
  typed: SafetyContact,
  action: "contact_added" | "contact_edited",
): Promise<Outcome<SafetyContact>> {
  const parsed = parsePhone(typed.phone, game.country);
  const contact = { ...typed, name: tidy(typed.name), phone: parsed.isOk() ? parsed.value.phone : "" };
  const others = (await tx.find("safetyContacts", { gameId: game.id })).filter(({ id }) => id !== contact.id);
  const same = others.find(({ phone }) => phone === contact.phone);
  const problems = nameProblems(contact.name);
  if (parsed.isErr()) problems.push(parsed.error);
  if (same) problems.push({ reason: "contact_repeated", field: "phone", values: { name: same.name } });
  if (others.length >= MOST_CONTACTS)
    problems.push({ reason: "contacts_full", values: { most: MOST_CONTACTS } });
  if (problems.length > 0) return err(problems);
  tx.put("safetyContacts", contact);
  record(action, { detail: contact.name });
  return ok(contact);
}
