import { createPublicKey } from "node:crypto";
import { jwtVerify } from "jose";
import { SECOND } from "../core/rules/time.ts";

const MOST_REMEMBERED = 100;

/**
 * Makes the check of a call's `Authorization` header. Expiry goes by the system's clock, because the SDK
 * signs by that one, however far a test has moved its own.
 */
export function tokenChecker(applicationId: string, publicKey: string): (header: string) => Promise<boolean> {
  const key = createPublicKey(publicKey);
  const expiries = new Map<string, number>();

  async function expiryOf(header: string): Promise<number> {
    if (!header.startsWith("Bearer ")) return 0;
    const options = { algorithms: ["RS256"], requiredClaims: ["iat", "jti", "exp"] };
    const verified = await jwtVerify(header.slice("Bearer ".length), key, options).catch(() => undefined);
    if (verified?.payload.application_id !== applicationId) return 0;
    const expiry = (verified.payload.exp ?? 0) * SECOND;
    if (expiries.size >= MOST_REMEMBERED) expiries.clear();
    expiries.set(header, expiry);
    return expiry;
  }

  return async (header) => Date.now() < (expiries.get(header) ?? (await expiryOf(header)));
}
