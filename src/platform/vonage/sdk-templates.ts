import { err, ok } from "neverthrow";
import { z } from "zod";
import { attempt, type Meanings, NO_CONTENT } from "./attempt.ts";
import { type Answer, type Fragment, MOST_TEMPLATES, type Template, type Templates } from "./gateway.ts";
import { pathSegment, type SdkClient } from "./sdk-client.ts";

const template = z
  .object({ templateId: z.string(), name: z.string(), isDefault: z.boolean() })
  .transform(({ templateId, ...rest }): Template => ({ id: templateId, ...rest }));
const patchedTemplate = z
  .object({ data: z.object({ template_id: z.string(), name: z.string(), is_default: z.boolean() }) })
  .transform(({ data }): Template => ({ id: data.template_id, name: data.name, isDefault: data.is_default }));
const fragment = z
  .object({
    templateFragmentId: z.string(),
    channel: z.enum(["sms", "voice"]),
    locale: z.string(),
    text: z.string(),
  })
  .transform(({ templateFragmentId, ...rest }): Fragment => ({ id: templateFragmentId, ...rest }));

const templatePage = z
  .object({ totalPages: z.number(), templates: z.array(template) })
  .transform(({ totalPages, templates }) => ({ totalPages, items: templates }));
const fragmentPage = z
  .object({ totalPages: z.number(), fragments: z.array(fragment) })
  .transform(({ totalPages, fragments }) => ({ totalPages, items: fragments }));

const ACCOUNT: Meanings = { 403: "templates_not_enabled", otherwise: "template_refused" };
const TEMPLATE: Meanings = { ...ACCOUNT, 404: "template_gone" };
const NAMING: Meanings = { ...TEMPLATE, 409: "template_name_taken", 422: "template_name_invalid" };
const FRAGMENT: Meanings = { ...ACCOUNT, 404: "fragment_gone", 422: "fragment_invalid" };

/** The SDK's types demand the fields that Vonage makes, though it never sends them. */
const BLANK_TEMPLATE = { templateId: "", isDefault: false };
const BLANK_FRAGMENT = {
  templateFragmentId: "",
  channel: "sms",
  locale: "",
  dateCreated: "",
  dateUpdated: "",
} as const;

export function createTemplates(client: SdkClient): Templates {
  const { verify2 } = client;
  const ask = <T>(expect: z.ZodType<T>, meanings: Meanings, send: () => Promise<unknown>): Answer<T> =>
    attempt(client, { send, expect, meanings });
  const urlOf = (id: string): string => `${client.verifyUrl}/templates/${pathSegment(id)}`;
  const list = (): Answer<Template[]> =>
    everyPage((page) => ask(templatePage, ACCOUNT, () => verify2.getTemplatePage({ page })));

  return {
    list,

    async create(name) {
      const created = await ask(template, NAMING, () => verify2.createTemplate({ ...BLANK_TEMPLATE, name }));
      if (created.isOk() || created.error.reason !== "template_name_taken") return created;
      // A duplicate name and an eleventh template get the same 409.
      return (await list()).andThen((all) =>
        all.length >= MOST_TEMPLATES ? err({ reason: "template_limit" } as const) : created,
      );
    },

    get: (id) => ask(template, TEMPLATE, () => verify2.getTemplate(pathSegment(id))),

    // The SDK's `updateTemplate` always sends both fields, so a rename would clear `is_default`.
    rename: (id, name) => ask(patchedTemplate, NAMING, () => verify2.sendPatchRequest(urlOf(id), { name })),

    setDefault: (id, isDefault) =>
      ask(patchedTemplate, TEMPLATE, () => verify2.sendPatchRequest(urlOf(id), { is_default: isDefault })),

    // The SDK's two deletes answer `true` to any 2xx, whatever it holds.
    remove: (id) =>
      ask(NO_CONTENT, { ...TEMPLATE, 409: "template_in_use" }, () => verify2.sendDeleteRequest(urlOf(id))),

    removeFragment: (id, fragmentId) =>
      ask(NO_CONTENT, FRAGMENT, () =>
        verify2.sendDeleteRequest(`${urlOf(id)}/template_fragments/${pathSegment(fragmentId)}`),
      ),

    listFragments: (id) =>
      everyPage((page) =>
        ask(fragmentPage, TEMPLATE, () =>
          verify2.getTemplateFragmentPage({ templateId: pathSegment(id), page }),
        ),
      ),

    addFragment: (id, fields) =>
      ask(fragment, { ...FRAGMENT, 404: "template_gone", 409: "fragment_exists" }, () =>
        verify2.createTemplateFragment(pathSegment(id), { ...BLANK_FRAGMENT, ...fields }),
      ),

    getFragment: (id, fragmentId) =>
      ask(fragment, FRAGMENT, () => verify2.getTemplateFragment(pathSegment(id), pathSegment(fragmentId))),

    editFragment: (id, fragmentId, text) =>
      ask(fragment, FRAGMENT, () =>
        verify2.updateTemplateFragment(pathSegment(id), {
          ...BLANK_FRAGMENT,
          templateFragmentId: pathSegment(fragmentId),
          text,
        }),
      ),
  };
}

/** The SDK's iterators would take a garbled page for the end of the list. */
async function everyPage<T>(
  fetchPage: (page: number) => Answer<{ totalPages: number; items: T[] }>,
): Answer<T[]> {
  const all: T[] = [];
  for (let page = 1; ; page++) {
    const answer = await fetchPage(page);
    if (answer.isErr()) return err(answer.error);
    const { items, totalPages } = answer.value;
    all.push(...items);
    if (page >= totalPages || items.length === 0) return ok(all);
  }
}
