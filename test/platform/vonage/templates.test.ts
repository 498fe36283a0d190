import { describe, expect, it } from "vitest";
import { ORDER, OTHER_PHONE, outcome, PHONE, rig, value } from "../../simulator/rig.ts";

const CODE = `\${code}`;
const FRAGMENT = {
  channel: "sms",
  locale: "en-gb",
  text: `\${brand}: ${CODE}, \${time-limit} \${time-limit-unit}`,
};

async function withTemplate() {
  const parts = await rig();
  const { templates } = parts.gateway;
  const template = value(await templates.create("hike"));
  const fragment = value(await templates.addFragment(template.id, FRAGMENT));
  return { ...parts, templates, template, fragment, id: template.id };
}

it("makes only the first template the default, and a rename leaves that alone", async () => {
  const { templates, id } = await withTemplate();
  const second = value(await templates.create("race"));
  expect(second.isDefault).toBe(false);
  expect(value(await templates.rename(id, "night_hike"))).toEqual({
    id,
    name: "night_hike",
    isDefault: true,
  });
  expect(value(await templates.setDefault(second.id, true))).toEqual({ ...second, isDefault: true });
  expect(value(await templates.get(id)).isDefault).toBe(false);
});

it("tells a duplicate name from an eleventh template, and lists every page", async () => {
  const { templates, id, simulator } = await withTemplate();
  expect(await outcome(templates.create("hike"))).toBe("template_name_taken");
  const names = Array.from({ length: 9 }, (_, index) => `t${index}`);
  for (const name of names) value(await templates.create(name));
  expect(await outcome(templates.create("eleventh"))).toBe("template_limit");
  expect(await outcome(templates.rename(id, "t0"))).toBe("template_name_taken");

  const before = simulator.calls.length;
  expect(value(await templates.list()).map(({ name }) => name)).toEqual(["hike", ...names]);
  expect(simulator.calls.length - before).toBe(2);
});

it("adds, reads, edits, lists and removes fragments", async () => {
  const { templates, id, fragment } = await withTemplate();
  expect(value(await templates.getFragment(id, fragment.id))).toEqual({ id: fragment.id, ...FRAGMENT });
  expect(value(await templates.editFragment(id, fragment.id, CODE))).toEqual({ ...fragment, text: CODE });
  expect(await outcome(templates.addFragment(id, FRAGMENT))).toBe("fragment_exists");

  const locales = ["en-gb", "en-us", "fr-fr", "de-de", "es-es", "it-it"];
  for (const locale of locales)
    value(await templates.addFragment(id, { channel: "voice", locale, text: CODE }));
  value(await templates.removeFragment(id, fragment.id));
  expect(value(await templates.listFragments(id)).map(({ locale }) => locale)).toEqual(locales);
  expect(await outcome(templates.getFragment(id, fragment.id))).toBe("fragment_gone");
});

it.each([{ text: "No code" }, { text: `${CODE} \${checkpoint}` }, { locale: "fr-FR" }, { channel: "email" }])(
  "refuses a fragment with %j",
  async (change) => {
    const { templates, id } = await withTemplate();
    expect(await outcome(templates.addFragment(id, { ...FRAGMENT, ...change }))).toBe("fragment_invalid");
  },
);

it.each(["", "two words", "x".repeat(65)])("refuses the name %j", async (name) => {
  const { gateway } = await rig();
  expect(await outcome(gateway.templates.create(name))).toBe("template_name_invalid");
});

it("deletes a template only once it is empty and not the default, and a start then names it", async () => {
  const { templates, gateway, id, fragment } = await withTemplate();
  value(await templates.setDefault(id, false));
  expect(await outcome(templates.remove(id))).toBe("template_in_use");
  value(await templates.removeFragment(id, fragment.id));
  value(await templates.setDefault(id, true));
  expect(await outcome(templates.remove(id))).toBe("template_in_use");
  value(await templates.setDefault(id, false));
  value(await templates.remove(id));

  expect(value(await templates.list())).toEqual([]);
  const refused = await gateway.startCode({ ...ORDER, templateId: id });
  expect(refused.error).toEqual({ reason: "vonage_refused", fields: ["template_id"] });
});

it.each([
  ["en-gb", /^Night Hike: \d{6}, 10 minutes$/],
  ["de-de", /^Night Hike-Code: \d{6}\. 10 Minuten gültig\.$/],
  ["it-it", /^Night Hike code: \d{6}\. Valid for 10 minutes\.$/],
])("words a code in %s from the fragment, else the stock text, else English", async (locale, text) => {
  const { simulator, start } = await withTemplate();
  await start({ locale });
  expect(simulator.thread(PHONE)[0].body).toMatch(text);
});

it("prefers a request's own template to the default, for texts only", async () => {
  const { simulator, templates, start } = await withTemplate();
  const { id } = value(await templates.create("race"));
  for (const channel of ["sms", "voice"])
    value(await templates.addFragment(id, { channel, locale: "en-gb", text: `Race ${CODE}` }));
  await start({ locale: "en-gb", templateId: id });
  await start({ locale: "en-gb", templateId: id, phone: OTHER_PHONE, steps: ["voice"] });
  expect(simulator.thread(PHONE)[0].body).toBe(`Race ${simulator.lastCode(PHONE)}`);
  expect(simulator.thread(OTHER_PHONE)[0].body).toMatch(/^Night Hike code/);
});

describe.each([
  ["list", "ok", "template_refused", (t) => t.list()],
  ["get", "ok", "template_gone", (t, id) => t.get(id)],
  ["listFragments", "ok", "template_gone", (t, id) => t.listFragments(id)],
  ["getFragment", "ok", "fragment_gone", (t, id, part) => t.getFragment(id, part)],
  ["create", "templates_not_enabled", "template_gone", (t) => t.create("race")],
  ["rename", "templates_not_enabled", "template_gone", (t, id) => t.rename(id, "race")],
  ["setDefault", "templates_not_enabled", "template_gone", (t, id) => t.setDefault(id, true)],
  ["remove", "templates_not_enabled", "template_gone", (t, id) => t.remove(id)],
  ["addFragment", "templates_not_enabled", "template_gone", (t, id) => t.addFragment(id, FRAGMENT)],
  ["editFragment", "templates_not_enabled", "fragment_gone", (t, id, part) => t.editFragment(id, part, CODE)],
  ["removeFragment", "templates_not_enabled", "fragment_gone", (t, id, part) => t.removeFragment(id, part)],
])("%s", (_, whenNotEnabled, when404, call) => {
  it(`is ${whenNotEnabled} on an account that is not enabled`, async () => {
    const { simulator, templates, id, fragment } = await withTemplate();
    simulator.settings.templatesEnabled = false;
    expect(await outcome(call(templates, id, fragment.id))).toBe(whenNotEnabled);
  });

  it("has a reason for each failure", async () => {
    const { simulator, templates, id, fragment } = await withTemplate();
    const reasons = {
      401: "vonage_credentials",
      402: "vonage_no_credit",
      404: when404,
      429: "vonage_throttled",
      500: "vonage_fault",
      garbled: "vonage_garbled",
    };
    for (const [fault, reason] of Object.entries(reasons)) {
      simulator.fail("templates", fault);
      expect(await outcome(call(templates, id, fragment.id))).toBe(reason);
    }
  });
});
