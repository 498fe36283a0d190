import type { AppContext } from "./context.ts";

function valuesOf(source: unknown, name: string): string[] {
  const value: unknown =
    typeof source === "object" && source && Object.hasOwn(source, name) ? Reflect.get(source, name) : [];
  // The form parser may turn a list into an object.
  const values: unknown[] = typeof value === "object" && value ? Object.values(value) : [value];
  return values.flatMap((each) =>
    typeof each === "string" || typeof each === "number" ? String(each).replaceAll("\0", "") : [],
  );
}

/** Every value of a form field, as for a group of checkboxes. */
export function fieldList(ctx: AppContext, name: string): string[] {
  return valuesOf(ctx.request.body, name);
}

/** A form field as text, whatever was sent. A missing one is empty. */
export function field(ctx: AppContext, name: string): string {
  return fieldList(ctx, name)[0] ?? "";
}

/** The named form fields, to validate and to show again. */
export function fields<Name extends string>(
  ctx: AppContext,
  ...names: Name[]
): Partial<Record<Name, string>> {
  const form: Partial<Record<Name, string>> = {};
  for (const name of names) form[name] = field(ctx, name);
  return form;
}

/** As `fields`, less those that the form does not have, so that an older form leaves newer settings alone. */
export function sentFields<Name extends string>(
  ctx: AppContext,
  ...names: Name[]
): Partial<Record<Name, string>> {
  return fields(ctx, ...names.filter((name) => fieldList(ctx, name).length > 0));
}

export function queryList(ctx: AppContext, name: string): string[] {
  return valuesOf(ctx.query, name);
}

export function query(ctx: AppContext, name: string): string {
  return queryList(ctx, name)[0] ?? "";
}

/** For what a link gives in its address, and the form that it leads to then posts. */
export function fieldOrQuery(ctx: AppContext, name: string): string {
  return field(ctx, name) || query(ctx, name);
}

/** Other schemes are left alone, since a proxy in front may have its own. */
export function bearerToken(ctx: AppContext): string | undefined {
  const match = /^Bearer(?:\s+(.*))?$/i.exec(ctx.get("Authorization"));
  return match ? (match[1] ?? "") : undefined;
}

/** From 1. */
export function pageNumber(ctx: AppContext, name = "page"): number {
  const typed = query(ctx, name);
  return /^[1-9]\d{0,5}$/.test(typed) ? Number(typed) : 1;
}

/** The path if it leads to one of our own pages. */
export function ownPath(path: string): string | undefined {
  const base = "http://checkpoint.invalid";
  if (!path.startsWith("/") || !URL.canParse(path, base)) return undefined;
  const url = new URL(path, base);
  return url.origin === base && !url.pathname.startsWith("//") ? url.pathname + url.search : undefined;
}

export function withQuery(
  path: string,
  parameters: Readonly<Record<string, string | number | null | undefined>>,
): string {
  const given = Object.entries(parameters).flatMap(([name, value]): [string, string][] =>
    value ? [[name, String(value)]] : [],
  );
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}
