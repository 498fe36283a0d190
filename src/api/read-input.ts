import { err, ok } from "neverthrow";
import type { z } from "zod";
import { type Outcome, type Refusal, refuse } from "../core/rules/refusal.ts";
import type { Context } from "../web/context.ts";

/** What a schema makes of a body or a query, or every field at fault. */
export function readInput<Schema extends z.ZodObject>(
  schema: Schema,
  given: object,
): Outcome<z.output<Schema>> {
  const parsed = schema.safeParse(given);
  if (parsed.success) return ok(parsed.data);
  const known = Object.keys(schema.shape).join(", ");
  const refusals = parsed.error.issues.flatMap((issue): Refusal[] => {
    if (issue.code === "unrecognized_keys")
      return issue.keys.map((field) => ({ reason: "field_unknown", field, values: { field, known } }));
    const field = String(issue.path[0]);
    const reason = Object.hasOwn(given, field) ? "field_invalid" : "field_missing";
    return [{ reason, field, values: { field, expected: issue.message } }];
  });
  return err(refusals);
}

/** The fields that a schema has no quarrel with, so that the rules can have their say on them too. */
export function soundFields<Schema extends z.ZodObject>(
  schema: Schema,
  given: object,
): Partial<z.output<Schema>> {
  const sound: Partial<z.output<Schema>> = {};
  for (const [name, value] of Object.entries(given)) {
    const parsed = Object.hasOwn(schema.shape, name) ? schema.shape[name].safeParse(value) : undefined;
    if (parsed?.success) Object.assign(sound, { [name]: parsed.data });
  }
  return sound;
}

/** The body, less the fields that are `ignored`. */
export function bodyOf(ctx: Context, takesForm: boolean, ignored: readonly string[]): Outcome<object> {
  if (!ctx.is(takesForm ? ["json", "urlencoded"] : ["json"])) return refuse("json_needed");
  const body: unknown = ctx.request.body;
  if (typeof body !== "object" || body === null || Array.isArray(body)) return refuse("body_not_object");
  return ok(Object.fromEntries(Object.entries(body).filter(([name]) => !ignored.includes(name))));
}
