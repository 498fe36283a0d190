import { createHash } from "node:crypto";
import type { Session, SignedIn } from "../../core/records/staff.ts";
import type { Services } from "../../platform/services.ts";

export function sessionId(key: string): string {
  return createHash("sha256").update(key).digest("hex").slice(0, 32);
}

export function newSession(
  key: string,
  now: number,
  lastsMs: number,
  details: Pick<Session, "staffId" | "kind" | "csrf" | "userAgent">,
): Session {
  return {
    ...details,
    id: sessionId(key),
    deskId: null,
    userAgent: details.userAgent.slice(0, 300),
    createdAt: now,
    expiresAt: now + lastsMs,
  };
}

/** Read afresh for every request, so that a removal or a change of rights holds at once. */
export async function findSession(
  { store, clock }: Services,
  kind: Session["kind"],
  key: string,
): Promise<SignedIn | undefined> {
  const session = await store.get("sessions", sessionId(key));
  if (session?.kind !== kind || session.expiresAt <= clock()) return undefined;
  const staff = await store.get("staff", session.staffId);
  return staff && { staff, session };
}
