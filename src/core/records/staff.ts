import { z } from "zod";
import { id, instant, optional, phone } from "./fields.ts";
import { table } from "./table.ts";

export const staff = z.object({
  id,
  /** Lower case. */
  username: z.string(),
  role: z.enum(["organiser", "marshal"]),
  passwordHash: optional(z.string()),
  phone: optional(phone),
  /** Where a marshal may work. */
  checkpointIds: z.array(id),
  /** The checkpoint that they chose last, on any device. */
  deskId: optional(id),
});
export type Staff = z.infer<typeof staff>;

/** One signed-in browser or API token. The id is a hash, so that a copy of the store signs nobody in. */
export const session = z.object({
  id,
  staffId: id,
  kind: z.enum(["browser", "token"]).default("browser"),
  csrf: z.string(),
  deskId: optional(id),
  userAgent: z.string(),
  createdAt: instant,
  expiresAt: instant,
});
export type Session = z.infer<typeof session>;

/** Someone who has been asked for a phone code. Only they know the id. */
export const attempt = z.object({
  id,
  /** What the right code earns. */
  goal: z.enum(["browser", "token", "new_phone"]),
  /** A fingerprint of the username or number that was given. */
  identifier: z.string(),
  /** Both are null in a decoy, which answers like any other attempt but sends nothing and never succeeds. */
  staffId: optional(id),
  phone: optional(phone),
  /** They gave the password or are signed in, so they may be told what became of the code. */
  proven: z.boolean(),
  /** What its codes are sent for. Attempts made moments apart share one, and so one code. */
  subjectId: id,
  channel: z.enum(["sms", "voice"]),
  wrongTries: z.number().int(),
  expiresAt: instant,
});
export type Attempt = z.infer<typeof attempt>;

/** Removed when it is accepted or withdrawn. */
export const invitation = z.object({
  id,
  phone,
  role: staff.shape.role,
  checkpointId: optional(id),
  /** The account that gets this phone. Null makes a new one. */
  staffId: optional(id),
  inviterId: id,
  /** Neither of these opens anything: each only has a Verify code sent to the phone. */
  inviteCode: z.string(),
  linkKey: z.string(),
  /** Vonage accepts a code once. Its fingerprint stands in while the rest of the form is put right. */
  accepted: optional(z.object({ code: z.string(), triesLeft: z.number().int(), until: instant })),
  expiresAt: instant,
});
export type Invitation = z.infer<typeof invitation>;

/** The id is the code's fingerprint. Removed when it is used. */
export const recoveryCode = z.object({ id, staffId: id });

/** Someone, and the browser or token by which they are signed in. */
export interface SignedIn {
  staff: Staff;
  session: Session;
}

export const staffTables = {
  staff: table(staff, { on: ["username"], unique: true }, { on: ["phone"], unique: true }),
  sessions: table(session, { on: ["staffId"] }, { on: [], orderBy: "expiresAt" }),
  attempts: table(attempt, { on: ["staffId"] }, { on: ["phone"] }, { on: [], orderBy: "expiresAt" }),
  invitations: table(
    invitation,
    { on: ["phone"], unique: true },
    { on: ["linkKey"], unique: true },
    { on: [], orderBy: "expiresAt" },
  ),
  recoveryCodes: table(recoveryCode, { on: ["staffId"] }),
};
