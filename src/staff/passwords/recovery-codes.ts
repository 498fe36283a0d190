import type { Staff } from "../../core/records/staff.ts";
import { RECOVERY_CODE_LENGTH } from "../../core/rules/accounts.ts";
import { hasTwoFactors } from "../../core/rules/roles.ts";
import { fingerprint } from "../../platform/ids.ts";
import { inFours, randomLetters } from "../../platform/random-letters.ts";
import type { Site } from "../../platform/services.ts";
import { removeAll } from "../../platform/store/store.ts";
import { doneBy, type Work } from "../../platform/work.ts";

const CODES_IN_A_SET = 8;

/** An account after a change to its ways in, with any recovery codes that the change has made. */
export interface Secured {
  staff: Staff;
  recoveryCodes: string[];
}

function idOf(site: Site, staffId: string, code: string): string {
  return fingerprint(site.secret, `recovery:${staffId}:${code}`);
}

/** Only fingerprints are kept, so this is the one chance to show them. */
export async function replaceRecoveryCodes({ tx, site }: Work, staffId: string): Promise<string[]> {
  await removeAll(tx, "recoveryCodes", { staffId });
  const codes = Array.from({ length: CODES_IN_A_SET }, () => randomLetters(RECOVERY_CODE_LENGTH));
  for (const code of codes) tx.put("recoveryCodes", { id: idOf(site, staffId, code), staffId });
  return codes.map(inFours);
}

/** Gives a set to an account that needs both factors and has none left. Otherwise the list is empty. */
export async function ensureRecoveryCodes(work: Work, staff: Staff): Promise<string[]> {
  const needed = hasTwoFactors(staff) && (await work.tx.count("recoveryCodes", { staffId: staff.id })) === 0;
  return needed ? replaceRecoveryCodes(work, staff.id) : [];
}

/** Says whether it was good. It is not good again. */
export async function useRecoveryCode(work: Work, staffId: string, code: string): Promise<boolean> {
  const { tx, site } = work;
  const row = await tx.get("recoveryCodes", idOf(site, staffId, code));
  const staff = row && (await tx.get("staff", staffId));
  if (!row || !staff) return false;
  tx.remove("recoveryCodes", row.id);
  doneBy(work, staff).record("recovery_code_used");
  return true;
}
