import { z } from "zod";
import { staff } from "../../core/records/staff.ts";
import { text, textOrNumber, time } from "../fields.ts";

const identifier = textOrNumber.describe("A username, or a phone number in any usual form.");

// Not strict, so that the fields of the first step can be sent again with the second.
export const loginRequest = z.object({
  identifier,
  password: text.nullish().describe("Needed if the account has one."),
});

export const loginProof = z.object({
  identifier,
  request_id: text,
  otp: textOrNumber.describe("The six digits. After a password, a recovery code will also do."),
});

export const loginStarted = z.object({ request_id: z.string() }).meta({ title: "LoginStarted" });

export const token = z.object({ token: z.string(), expiresAt: time }).meta({ title: "Token" });

export const me = z.object({ name: z.string(), role: staff.shape.role }).meta({ title: "Me" });
