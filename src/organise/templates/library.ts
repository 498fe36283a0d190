import { err, ok, Result, safeTry } from "neverthrow";
import type { Game } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { templateNameProblems } from "../../core/rules/code-texts.ts";
import type { Outcome } from "../../core/rules/refusal.ts";
import type { Services } from "../../platform/services.ts";
import type { Reader } from "../../platform/store/store.ts";
import type { Answer, Fragment, Template, Templates } from "../../platform/vonage/gateway.ts";
import { changeTemplates } from "./changes.ts";

export interface WholeTemplate extends Template {
  fragments: Fragment[];
}

export async function readTemplate(templates: Templates, id: string): Answer<WholeTemplate> {
  const answers = await Promise.all([templates.get(id), templates.listFragments(id)]);
  return Result.combine(answers).map(([template, fragments]) => ({ ...template, fragments }));
}

export async function gamesUsing(reader: Reader, id: string): Promise<Game[]> {
  return (await reader.find("games", {})).filter(({ templateId }) => templateId === id);
}

export function createTemplate(services: Services, staff: Staff, name: string): Promise<Outcome<Template>> {
  return changeTemplates(services, staff, {
    action: "template_created",
    problems: templateNameProblems(name),
    make: () => services.gateway.templates.create(name),
    describe: () => name,
  });
}

export function renameTemplate(
  services: Services,
  staff: Staff,
  id: string,
  name: string,
): Promise<Outcome<Template>> {
  return changeTemplates(services, staff, {
    action: "template_edited",
    problems: templateNameProblems(name),
    make: () => services.gateway.templates.rename(id, name),
    describe: () => `Renamed to ${name}`,
  });
}

export function setDefaultTemplate(
  services: Services,
  staff: Staff,
  id: string,
  isDefault: boolean,
): Promise<Outcome<Template>> {
  return changeTemplates(services, staff, {
    action: "template_edited",
    make: () => services.gateway.templates.setDefault(id, isDefault),
    describe: ({ name }) => `${name} is ${isDefault ? "now" : "no longer"} the default`,
  });
}

/** If it stops half way, asking again finishes the job. */
export async function deleteTemplate(
  services: Services,
  staff: Staff,
  id: string,
): Promise<Outcome<Template>> {
  const deleted = await changeTemplates(services, staff, {
    action: "template_deleted",
    make: () => dismantle(services.gateway.templates, id),
    describe: ({ name }) => name,
  });
  // It is also gone if the answer to an earlier try was lost.
  if (deleted.isOk() || deleted.error[0]?.reason === "template_gone") {
    await services.store.transact(async (tx) => {
      for (const game of await gamesUsing(tx, id)) tx.put("games", { ...game, templateId: null });
    });
  }
  return deleted;
}

/** Vonage deletes no template that has fragments or is the default. */
async function dismantle(templates: Templates, id: string): Answer<Template> {
  return safeTry(async function* () {
    const template = yield* await readTemplate(templates, id);
    // First, so that if Vonage insists on its default, the texts are still there.
    if (template.isDefault) yield* await templates.setDefault(id, false);
    for (const fragment of template.fragments) {
      const removed = await templates.removeFragment(id, fragment.id);
      yield* removed.orElse((failure) => (failure.reason === "fragment_gone" ? ok() : err(failure)));
    }
    return (await templates.remove(id)).map(() => template);
  });
}
