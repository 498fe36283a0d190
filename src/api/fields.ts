import { DateTime } from "luxon";
import { z } from "zod";
import { isoTime } from "../core/rules/time.ts";

// Each error message here completes the sentence "This field must be ...".

const UNSTORABLE = /[\0\p{Cs}]/u;
const DATE_TIME = /^[12]\d{3}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]([01]\d|2[0-3])(:?[0-5]\d)?)$/;
const A_TIME = "an ISO 8601 time with an offset, such as 2030-06-01T09:30:00+01:00";

/** For what takes no query or body. */
export const nothing = z.object({});

export const text = z
  .string("a string")
  .refine((value) => !UNSTORABLE.test(value), "valid Unicode with no NUL character");

/** For what is often written as a number, such as a bib. */
export const textOrNumber = z
  .union([text, z.int().nonnegative()], "a string or a whole number")
  .transform(String);

export const flag = z.boolean("true or false");

export const dryRun = flag.nullish().describe("Answers as it would, and changes nothing.");

export const wholeNumber = z.int("a whole number");

export const coordinateFields = {
  latitude: z.number("a number").nullish().describe("WGS 84, in degrees. Give both, or neither."),
  longitude: z.number("a number").nullish(),
};

export const coordinateAnswers = { latitude: z.number().nullable(), longitude: z.number().nullable() };

export function oneOf<const Choices extends readonly string[]>(
  choices: Choices,
): z.ZodEnum<z.core.util.ToEnum<Choices[number]>> {
  return z.enum(choices, `one of: ${choices.join(", ")}`);
}

const A_KEY = "from 1 to 200 characters long";

export const idempotencyKey = text
  .min(1, A_KEY)
  .max(200, A_KEY)
  .nullish()
  .describe("A repeated key gets the first answer and changes nothing.");

/** A time that is sent in. It is read as milliseconds since 1970. */
export const instant = z
  .string(A_TIME)
  .meta({ format: "date-time" })
  .refine((value) => DATE_TIME.test(value) && DateTime.fromISO(value).isValid, A_TIME)
  .transform((value) => DateTime.fromISO(value).toMillis());

/** A time that goes out. */
export const time = z.string().meta({ format: "date-time" });

export function timeOrNull(at: number | null, timeZone: string): string | null {
  return at === null ? null : isoTime(at, timeZone);
}
