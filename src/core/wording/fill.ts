export type Values = Readonly<Record<string, string | number>>;

/** Fills `{names}` in one pass, so that a value is never itself read as a pattern. */
export function fill(pattern: string, values: Values = {}): string {
  return pattern.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
}
