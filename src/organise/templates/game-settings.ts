import { err, ok } from "neverthrow";
import type { Game } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { brandProblems } from "../../core/rules/code-texts.ts";
import { readLocale } from "../../core/rules/players.ts";
import { type Outcome, problemsIn, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { tidy } from "../../core/rules/text.ts";
import { forgetRefusedTemplate } from "../../messaging/codes/refused-templates.ts";
import { organiseGame } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";

/** As typed. An empty value is the default. */
export interface CodeSettings {
  locale: string;
  brand: string;
  templateId: string;
  voiceFallback: boolean;
}

export async function saveCodeSettings(
  services: Services,
  staff: Staff,
  before: Game,
  input: CodeSettings,
): Promise<Outcome<Game>> {
  if (staff.role !== "organiser") return refuse("forbidden");
  const locale = readLocale(input.locale);
  const brand = tidy(input.brand);
  const templateId = input.templateId || null;
  const problems = [
    ...problemsIn(locale),
    ...brandProblems(brand),
    // Only a new choice is checked, so that the rest can be saved while Vonage is away.
    ...(templateId === null || templateId === before.templateId
      ? []
      : await templateProblems(services, templateId)),
  ];
  if (problems.length > 0) return err(problems);

  return organiseGame(services, staff, before.id, async ({ tx, game: current, record }) => {
    const game = {
      ...current,
      locale: locale.unwrapOr(null),
      brand: brand || null,
      templateId,
      voiceFallback: input.voiceFallback,
    };
    tx.put("games", game);
    if (current.templateId !== null) forgetRefusedTemplate(tx, game.id, current.templateId);
    record("codes_edited");
    return ok(game);
  });
}

async function templateProblems({ gateway }: Services, id: string): Promise<Refusal[]> {
  const found = await gateway.templates.get(id);
  return found.isErr() ? [{ reason: found.error.reason, field: "templateId" }] : [];
}
