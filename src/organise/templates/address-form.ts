import type { Context } from "../../web/context.ts";
import type { FragmentAddress } from "./fragments.ts";

export function templatePath(id: string): string {
  return `/templates/${encodeURIComponent(id)}`;
}

export function templateIdOf(ctx: Context): string {
  return ctx.params.template ?? "";
}

export function fragmentAddressOf(ctx: Context): FragmentAddress {
  return { templateId: templateIdOf(ctx), fragmentId: ctx.params.fragment ?? "" };
}
