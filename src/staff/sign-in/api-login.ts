import { err } from "neverthrow";
import type { Attempt } from "../../core/records/staff.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { tidy } from "../../core/rules/text.ts";
import { fingerprint } from "../../platform/ids.ts";
import type { Services } from "../../platform/services.ts";
import { checkPassword } from "../passwords/check-password.ts";
import { type IssuedToken, issueToken } from "../sessions/tokens.ts";
import { beginByPhone, findAttempt } from "./attempts.ts";
import { finishSignIn } from "./finish-attempt.ts";
import { identify } from "./identify.ts";
import { beginSecondFactor } from "./second-factor.ts";

export interface LoginRequest {
  /** A username or a phone number. */
  identifier: string;
  password?: string | null;
  address: string;
}

export interface LoginProof {
  identifier: string;
  requestId: string;
  otp: string;
  address: string;
  userAgent: string;
}

/** Without a password every identifier is answered alike, whether or not a code is sent. */
export async function beginApiLogin(
  services: Services,
  request: LoginRequest,
): Promise<Outcome<{ requestId: string }>> {
  if (tidy(request.identifier) === "") return refuse("identifier_missing", { field: "identifier" });
  return (await begin(services, request)).map(({ id }) => ({ requestId: id }));
}

async function begin(
  services: Services,
  { identifier, password, address }: LoginRequest,
): Promise<Outcome<Attempt>> {
  const identified = await identify(services, identifier);
  if (!password) return beginByPhone(services, "token", identified, address);
  const checked = await checkPassword(services, { identifier, password, address });
  return checked.isOk()
    ? beginSecondFactor(services, "token", checked.value, identified.key)
    : err(checked.error);
}

export async function finishApiLogin(
  services: Services,
  { identifier, requestId, otp, address, userAgent }: LoginProof,
): Promise<Outcome<IssuedToken>> {
  const { store, clock, site } = services;
  const attempt = await findAttempt(store, requestId.replaceAll("\0", ""), clock());
  const { key } = await identify(services, identifier);
  if (attempt?.goal !== "token") return refuse("signin_over", { field: "request_id" });
  if (attempt.identifier !== fingerprint(site.secret, key))
    return refuse("identifier_differs", { field: "identifier" });
  const finished = await finishSignIn(services, attempt, otp, address);
  if (finished.isErr()) return err(finished.error.map((refusal) => ({ ...refusal, field: "otp" })));
  return issueToken(services, finished.value, userAgent);
}
