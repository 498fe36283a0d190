import type { Staff } from "../../core/records/staff.ts";
import { CHANNELS, codeTextProblems } from "../../core/rules/code-texts.ts";
import { VERIFY_LOCALES } from "../../core/rules/locales.ts";
import type { Outcome } from "../../core/rules/refusal.ts";
import type { Services } from "../../platform/services.ts";
import type { Fragment } from "../../platform/vonage/gateway.ts";
import { changeTemplates } from "./changes.ts";

/** A fragment as typed. */
export type FragmentInput = Record<"channel" | "locale" | "text", string>;

export interface FragmentAddress {
  templateId: string;
  fragmentId: string;
}

export function addFragment(
  services: Services,
  staff: Staff,
  templateId: string,
  input: FragmentInput,
): Promise<Outcome<Fragment>> {
  const { locale, text } = input;
  const channel = CHANNELS.find((each) => each === input.channel);
  return changeTemplates(services, staff, {
    action: "template_edited",
    problems: [
      ...(channel ? [] : [{ reason: "channel_unknown", field: "channel" } as const]),
      ...(VERIFY_LOCALES.includes(locale)
        ? []
        : [{ reason: "locale_unsupported", field: "locale" } as const]),
      ...codeTextProblems(text),
    ],
    make: () =>
      services.gateway.templates.addFragment(templateId, { channel: channel ?? "sms", locale, text }),
    describe: (added) => `Added the ${added.channel} text for ${locale}`,
  });
}

export function editFragment(
  services: Services,
  staff: Staff,
  { templateId, fragmentId }: FragmentAddress,
  text: string,
): Promise<Outcome<Fragment>> {
  return changeTemplates(services, staff, {
    action: "template_edited",
    problems: codeTextProblems(text),
    make: () => services.gateway.templates.editFragment(templateId, fragmentId, text),
    describe: ({ channel, locale }) => `Edited the ${channel} text for ${locale}`,
  });
}

export function removeFragment(
  services: Services,
  staff: Staff,
  { templateId, fragmentId }: FragmentAddress,
): Promise<Outcome<void>> {
  return changeTemplates(services, staff, {
    action: "template_edited",
    make: () => services.gateway.templates.removeFragment(templateId, fragmentId),
    describe: () => "Deleted a text",
  });
}
