import { err, ok } from "neverthrow";
import type { Game } from "../../core/records/games.ts";
import { barFor } from "../../core/rules/numbers.ts";
import { type Outcome, type Refusal, tooLong } from "../../core/rules/refusal.ts";
import { tidyLines } from "../../core/rules/text.ts";
import { type Contact, contactsOf, onePerPhone } from "../../messaging/numbers/known.ts";
import { LONGEST_TEXT } from "../../messaging/texts/outgoing.ts";
import type { Services } from "../../platform/services.ts";
import { findAudience } from "./audience.ts";

export interface AnnouncementInput {
  body: string;
  /** `everyone`, `out` or `team`. */
  audience: string;
  /** The team's key. */
  team: string;
}

export interface Draft {
  body: string;
  audience: string;
  recipients: Contact[];
  /** Those with no phone, or a barred one. */
  leftOut: Contact[];
}

/** What would be sent, and to whom. It stores nothing. */
export async function draftAnnouncement(
  services: Services,
  game: Game,
  input: AnnouncementInput,
): Promise<Outcome<Draft>> {
  const body = tidyLines(input.body);
  const problems: Refusal[] =
    body === ""
      ? [{ reason: "announcement_empty", field: "body" }]
      : tooLong("body", "An announcement", body, LONGEST_TEXT);
  const audience = await findAudience(services.store, game, input);
  if (audience.isErr()) return err([...problems, ...audience.error]);
  const contacts = await contactsOf(services, audience.value.players);
  const recipients = onePerPhone(contacts.filter(canBeTexted));
  if (recipients.length === 0) problems.push({ reason: "nobody_to_text", field: "audience" });
  if (problems.length > 0) return err(problems);
  return ok({
    body,
    audience: audience.value.name,
    recipients,
    leftOut: contacts.filter((each) => !canBeTexted(each)),
  });
}

function canBeTexted({ player, mark }: Contact): boolean {
  return player.phone !== null && !barFor(mark);
}
