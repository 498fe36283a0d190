import { randomUUID } from "node:crypto";
import { z } from "zod";
import { type Fragment, findFragment, type Template, VARIABLE } from "../templates.ts";
import type { World } from "../world.ts";
import { type Endpoint, type Incoming, locale, problem, type Reply, validated } from "./endpoint.ts";
import { fragmentsUrl, fragmentView, pageOf, templatesUrl, templateView } from "./template-views.ts";

const MOST_TEMPLATES = 10;
const VARIABLES = ["code", "brand", "time-limit", "time-limit-unit"];

const TEMPLATES = /^\/v2\/verify\/templates$/;
const TEMPLATE = /^\/v2\/verify\/templates\/([^/]+)$/;
const FRAGMENTS = /^\/v2\/verify\/templates\/([^/]+)\/template_fragments$/;
const FRAGMENT = /^\/v2\/verify\/templates\/([^/]+)\/template_fragments\/([^/]+)$/;

const name = z.string().regex(/^[\w-]{1,64}$/);
const text = z.string().refine((given) => {
  const used = Array.from(given.matchAll(VARIABLE), ([, variable]) => variable ?? "");
  return used.includes("code") && used.every((variable) => VARIABLES.includes(variable));
}, "It must use the code variable, and no unknown one.");
const newTemplate = z.object({ name });
const templateChange = z.object({ name: name.optional(), is_default: z.boolean().optional() });
const newFragment = z.object({ channel: z.enum(["sms", "voice"]), locale, text });
const fragmentChange = z.object({ text });

export function templateEndpoints(world: World): Endpoint[] {
  const { templates, settings, clock } = world;

  const endpoint = (method: Endpoint["method"], path: RegExp, handle: Endpoint["handle"]): Endpoint => ({
    call: "templates",
    method,
    path,
    handle: (incoming) =>
      method === "GET" || settings.templatesEnabled
        ? handle(incoming)
        : problem(403, "Templates are not enabled."),
  });
  const onTemplate =
    (handle: (template: Template, incoming: Incoming) => Reply): Endpoint["handle"] =>
    (incoming) => {
      const template = templates.byId.get(incoming.id);
      return template ? handle(template, incoming) : problem(404, "There is no such template.");
    };
  const onFragment = (
    handle: (template: Template, fragment: Fragment, body: unknown) => Reply,
  ): Endpoint["handle"] =>
    onTemplate((template, { subId, body }) => {
      const fragment = template.fragments.get(subId);
      return fragment ? handle(template, fragment, body) : problem(404, "There is no such fragment.");
    });
  const isTaken = (wanted: string | undefined, except?: Template): boolean =>
    [...templates.byId.values()].some((each) => each !== except && each.name === wanted);

  function list({ query }: Incoming): Reply {
    const views = Array.from(templates.byId.values(), (template) => templateView(world, template));
    return pageOf(templatesUrl(world), query, "templates", views);
  }

  function create({ body }: Incoming): Reply {
    return validated(newTemplate, body, ({ name }) => {
      if (isTaken(name)) return problem(409, "That name is taken.");
      if (templates.byId.size >= MOST_TEMPLATES) return problem(409, "The account has ten templates.");
      const template: Template = { id: randomUUID(), name, fragments: new Map() };
      if (templates.byId.size === 0) templates.defaultId = template.id;
      templates.byId.set(template.id, template);
      return { status: 201, body: templateView(world, template) };
    });
  }

  function show(template: Template): Reply {
    return { status: 200, body: templateView(world, template) };
  }

  function update(template: Template, { body }: Incoming): Reply {
    return validated(templateChange, body, (change) => {
      if (isTaken(change.name, template)) return problem(409, "That name is taken.");
      template.name = change.name ?? template.name;
      if (change.is_default) templates.defaultId = template.id;
      if (change.is_default === false && templates.defaultId === template.id) templates.defaultId = undefined;
      return show(template);
    });
  }

  function remove({ id, fragments }: Template): Reply {
    if (fragments.size > 0) return problem(409, "The template still has fragments.");
    if (templates.defaultId === id) return problem(409, "The template is the default.");
    templates.byId.delete(id);
    return { status: 204 };
  }

  function listFragments(template: Template, { query }: Incoming): Reply {
    const views = Array.from(template.fragments.values(), (fragment) =>
      fragmentView(world, template, fragment),
    );
    return pageOf(fragmentsUrl(world, template), query, "template_fragments", views);
  }

  function addFragment(template: Template, { body }: Incoming): Reply {
    return validated(newFragment, body, (fields) => {
      if (findFragment(template, fields.channel, fields.locale)) return problem(409, "That fragment exists.");
      const fragment = { ...fields, id: randomUUID(), createdAt: clock(), updatedAt: clock() };
      template.fragments.set(fragment.id, fragment);
      return { status: 201, body: fragmentView(world, template, fragment) };
    });
  }

  function showFragment(template: Template, fragment: Fragment): Reply {
    return { status: 200, body: fragmentView(world, template, fragment) };
  }

  function updateFragment(template: Template, fragment: Fragment, body: unknown): Reply {
    return validated(fragmentChange, body, (change) =>
      showFragment(template, Object.assign(fragment, change, { updatedAt: clock() })),
    );
  }

  function removeFragment(template: Template, fragment: Fragment): Reply {
    template.fragments.delete(fragment.id);
    return { status: 204 };
  }

  return [
    endpoint("GET", TEMPLATES, list),
    endpoint("POST", TEMPLATES, create),
    endpoint("GET", TEMPLATE, onTemplate(show)),
    endpoint("PATCH", TEMPLATE, onTemplate(update)),
    endpoint("DELETE", TEMPLATE, onTemplate(remove)),
    endpoint("GET", FRAGMENTS, onTemplate(listFragments)),
    endpoint("POST", FRAGMENTS, onTemplate(addFragment)),
    endpoint("GET", FRAGMENT, onFragment(showFragment)),
    endpoint("PATCH", FRAGMENT, onFragment(updateFragment)),
    endpoint("DELETE", FRAGMENT, onFragment(removeFragment)),
  ];
}
