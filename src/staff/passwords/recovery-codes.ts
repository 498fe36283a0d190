import type { Staff } from "../../core/records/staff.ts";
import { RECOVERY_CODE_LENGTH } from "../../core/rules/accounts.ts";
import { hasTwoFactors } from "../../core/rules/roles.ts";
import { fingerprint } from "../../platform/ids.ts";
import type { Services } from "../../platform/services.ts";
import { removeAll, type Transaction } from "../../platform/store/store.ts";
import { note } from "../note.ts";
import { inFours, randomLetters } from "../random-letters.ts";

const CODES_IN_A_SET = 8;

/** An account after a change to its ways in, with any recovery codes that the change has made. */
export interface Secured {
  staff: Staff;
  recoveryCodes: string[];
}

function idOf({ site }: Services, staffId: string, code: string): string {
  return fingerprint(site.secret, `recovery:${staffId}:${code}`);
}

/** Only fingerprints are kept, so this is the one chance to show them. */
export async function replaceRecoveryCodes(
  tx: Transaction,
  services: Services,
  staffId: string,
): Promise<string[]> {
  await removeAll(tx, "recoveryCodes", { staffId });
  const codes = Array.from({ length: CODES_IN_A_SET }, () => randomLetters(RECOVERY_CODE_LENGTH));
  for (const code of codes) tx.put("recoveryCodes", { id: idOf(services, staffId, code), staffId });
  return codes.map(inFours);
}

/** Gives a set to an account that needs both factors and has none left. Otherwise the list is empty. */
export async function ensureRecoveryCodes(
  tx: Transaction,
  services: Services,
  staff: Staff,
): Promise<string[]> {
  const needed = hasTwoFactors(staff) && (await tx.count("recoveryCodes", { staffId: staff.id })) === 0;
  return needed ? replaceRecoveryCodes(tx, services, staff.id) : [];
}

/** Says whether it was good. It is not good again. */
export async function useRecoveryCode(
  tx: Transaction,
  services: Services,
  staffId: string,
  code: string,
): Promise<boolean> {
  const row = await tx.get("recoveryCodes", idOf(services, staffId, code));
  const staff = row && (await tx.get("staff", staffId));
  if (!row || !staff) return false;
  tx.remove("recoveryCodes", row.id);
  note(tx, services, staff, "recovery_code_used");
  return true;
}
