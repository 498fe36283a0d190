import { createHmac } from "node:crypto";
import { errors, jwtVerify, SignJWT } from "jose";
import { ok } from "neverthrow";
import type { SignedIn, Staff } from "../../core/records/staff.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { DAY, SECOND } from "../../core/rules/time.ts";
import { newSecret } from "../../platform/ids.ts";
import type { Services, Site } from "../../platform/services.ts";
import { findSession, newSession } from "./session-rows.ts";

const ALGORITHM = "HS256";
const TOKEN_LASTS_MS = DAY;

export interface IssuedToken {
  token: string;
  /** Milliseconds since 1970. */
  expiresAt: number;
}

function signingKey({ secret }: Site): Uint8Array {
  return createHmac("sha256", secret).update("api-token").digest();
}

/** The token's `jti` is the key of a session row, so it is listed and removed like any browser. */
export async function issueToken(
  { store, clock, site }: Services,
  staff: Staff,
  userAgent: string,
): Promise<Outcome<IssuedToken>> {
  const key = newSecret();
  const issuedAt = Math.floor(clock() / SECOND);
  const session = newSession(key, issuedAt * SECOND, TOKEN_LASTS_MS, {
    staffId: staff.id,
    kind: "token",
    csrf: newSecret(),
    userAgent,
  });
  const token = await new SignJWT()
    .setProtectedHeader({ alg: ALGORITHM, typ: "JWT" })
    .setSubject(staff.id)
    .setJti(key)
    .setIssuedAt(issuedAt)
    .setExpirationTime(session.expiresAt / SECOND)
    .sign(signingKey(site));
  return store.transact(async (tx) => {
    if (!(await tx.get("staff", staff.id))) return refuse("signin_over");
    tx.put("sessions", session);
    return ok({ token, expiresAt: session.expiresAt });
  });
}

export async function readToken(services: Services, token: string): Promise<Outcome<SignedIn>> {
  const key = await verifiedKey(services, token);
  const holder = key && (await findSession(services, "token", key));
  return holder ? ok(holder) : refuse("token_invalid");
}

async function verifiedKey({ clock, site }: Services, token: string): Promise<string | undefined> {
  try {
    const options = { algorithms: [ALGORITHM], currentDate: new Date(clock()), requiredClaims: ["exp"] };
    return (await jwtVerify(token, signingKey(site), options)).payload.jti;
  } catch (error) {
    if (error instanceof errors.JOSEError) return undefined;
    throw error;
  }
}
