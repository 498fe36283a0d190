import { ok, safeTry } from "neverthrow";
import type { Attempt } from "../../core/records/staff.ts";
import { andThen, beside, type Outcome, refuse } from "../../core/rules/refusal.ts";
import { tidy } from "../../core/rules/text.ts";
import { fingerprint } from "../../platform/ids.ts";
import type { Services } from "../../platform/services.ts";
import { identify } from "../identify.ts";
import { checkPassword } from "../passwords/check-password.ts";
import { type IssuedToken, issueToken } from "../sessions/tokens.ts";
import { beginByPhone, findAttempt } from "./attempts.ts";
import { finishSignIn } from "./finish-attempt.ts";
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
  return andThen(checked, (staff) => beginSecondFactor(services, "token", staff, identified.key));
}

export async function finishApiLogin(services: Services, proof: LoginProof): Promise<Outcome<IssuedToken>> {
  return safeTry(async function* () {
    const attempt = yield* await findOwnAttempt(services, proof);
    const finished = await finishSignIn(services, attempt, proof.otp, proof.address);
    const staff = yield* finished.mapErr(beside("otp"));
    return issueToken(services, staff, proof.userAgent);
  });
}

async function findOwnAttempt(
  services: Services,
  { identifier, requestId }: LoginProof,
): Promise<Outcome<Attempt>> {
  const { store, clock, site } = services;
  const attempt = await findAttempt(store, requestId.replaceAll("\0", ""), clock());
  const { key } = await identify(services, identifier);
  if (attempt?.goal !== "token") return refuse("signin_over", { field: "request_id" });
  const isTheirs = attempt.identifier === fingerprint(site.secret, key);
  return isTheirs ? ok(attempt) : refuse("identifier_differs", { field: "identifier" });
}
