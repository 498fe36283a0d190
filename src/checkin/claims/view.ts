import type { Refusal } from "../../core/rules/refusal.ts";
import type { Phrase } from "../../core/wording/languages.ts";
import { type Reason, statusOf } from "../../core/wording/reasons.ts";
import type { Context } from "../../web/context.ts";

const PHRASES: Readonly<Partial<Record<Reason, Phrase>>> = {
  name_missing: "form_name",
  phone_missing: "form_phone",
  phone_invalid: "form_phone",
  phone_digits_lost: "form_phone",
  not_a_mobile: "form_phone",
  country_not_allowed: "form_country",
  consent_missing: "form_consent",
  route_missing: "form_route",
  route_unknown: "form_route",
  contact_missing: "form_contact",
  too_long: "form_too_long",
  nobody_chosen: "form_nobody",
  join_closed: "form_closed",
  join_full: "form_full",
  game_finished: "next_over",
  too_many_codes: "form_no_codes",
  cap_reached: "form_no_codes",
};

/** What to tell a player of a form that was turned down, in their own language. It sets the status. */
export function problemsView(ctx: Context, refusals: readonly Refusal[]): object {
  const [first] = refusals;
  if (first) ctx.status = statusOf(first.reason);
  const problems = refusals.map(({ reason, field }) => ({ field, phrase: PHRASES[reason] ?? "error_other" }));
  return { problems, errors: Object.fromEntries(problems.map(({ field, phrase }) => [field, phrase])) };
}
