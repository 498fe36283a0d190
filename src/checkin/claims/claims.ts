import type { Claim } from "../../core/records/phones.ts";
import type { Verification } from "../../core/records/verifications.ts";
import { retireCodesFor } from "../../messaging/codes/lifecycle.ts";
import type { Reader, Where } from "../../platform/store/store.ts";
import type { Work } from "../../platform/work.ts";

/** Those that still hold, oldest first. */
export async function claimsOn(
  { tx, now, site }: Omit<Work, "tx"> & { tx: Reader },
  where: Where<Claim> & { phone: string },
): Promise<Claim[]> {
  const claims = await tx.find("claims", { ...where, practice: site.practice });
  return claims.filter(({ expiresAt }) => expiresAt > now);
}

/**
 * Anyone can make a claim on a number, so a code proves only those of the browser that passed it.
 * Passed by text or in a browser that has none, it proves those of the first browser to ask what it was sent for.
 */
export async function claimsProvedBy(work: Work, code: Verification, browser?: string): Promise<Claim[]> {
  const claims = await claimsOn(work, { phone: code.phone });
  const isAsker = claims.some((claim) => claim.browser === browser);
  const subject = claims.find(({ id }) => id === code.subjectId);
  const first = claims.find(
    ({ gameId, press }) => gameId === subject?.gameId && press?.checkpointId === subject.press?.checkpointId,
  );
  const asker = isAsker ? browser : first?.browser;
  return claims.filter((claim) => claim.browser === asker);
}

export async function dropClaims({ tx, now }: Work, claims: readonly Claim[]): Promise<void> {
  for (const { id, phone } of claims) {
    tx.remove("claims", id);
    await retireCodesFor(tx, phone, id, now);
  }
}
