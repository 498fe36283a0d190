import { createHash, createHmac, timingSafeEqual } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { jwtVerify } from "jose";
import { DAY, HOUR, MINUTE, SECOND } from "../../core/rules/time.ts";

export const SIGNATURE_METHODS = ["md5hash", "md5hmac", "sha1hmac", "sha256hmac", "sha512hmac"] as const;
export type SignatureMethod = (typeof SIGNATURE_METHODS)[number];

export interface WebhookRequest {
  /** The header, or "" if there was none. */
  authorization: string;
  rawBody: string;
  /** The query or the parsed body, whichever will be acted on, without `token`. */
  params: Record<string, unknown>;
  token: string | undefined;
}

export interface WebhookSecrets {
  signatureSecret?: string;
  signatureMethod: SignatureMethod;
  webhookToken?: string;
}

/** Vonage retries for a day, and may keep the first signature throughout. */
const OLDEST = DAY + HOUR;
const FURTHEST_AHEAD = 15 * MINUTE;

/** One good proof is enough. A proof that we hold no secret for counts as none. */
export async function authenticateWebhook(
  request: WebhookRequest,
  { signatureSecret, signatureMethod, webhookToken }: WebhookSecrets,
  now: number,
): Promise<"genuine" | "forged" | "unsigned"> {
  const { token, params } = request;
  const jwt = /^Bearer +(.+)$/i.exec(request.authorization)?.[1];
  const proofs: boolean[] = [];
  if (webhookToken && token !== undefined) proofs.push(sameSecret(token, webhookToken));
  if (signatureSecret && params.sig !== undefined)
    proofs.push(sigHolds(params, signatureSecret, signatureMethod, now));
  if (signatureSecret && jwt) proofs.push(await jwtHolds(jwt, request, signatureSecret, now));

  if (proofs.length === 0) return "unsigned";
  return proofs.includes(true) ? "genuine" : "forged";
}

async function jwtHolds(jwt: string, request: WebhookRequest, secret: string, now: number): Promise<boolean> {
  const claims = await jwtVerify(jwt, Buffer.from(secret), {
    algorithms: ["HS256"],
    currentDate: new Date(now),
  }).then(
    ({ payload }) => payload,
    () => undefined,
  );
  return (
    typeof claims?.payload_hash === "string" &&
    isFresh(claims.iat, now) &&
    sameSecret(claims.payload_hash.toLowerCase(), sha256(request.rawBody).toString("hex")) &&
    comeFromBody(request)
  );
}

/** The JWT vouches for the body alone, so a captured one must not carry somebody's query in with it. */
function comeFromBody({ params, rawBody }: WebhookRequest): boolean {
  const signed = new Map(fieldsOf(rawBody));
  return Object.entries(params).every(([name, value]) => isDeepStrictEqual(signed.get(name), value));
}

function fieldsOf(rawBody: string): Iterable<[string, unknown]> {
  try {
    return Object.entries(JSON.parse(rawBody));
  } catch {
    return new URLSearchParams(rawBody);
  }
}

function sigHolds(
  params: Record<string, unknown>,
  secret: string,
  method: SignatureMethod,
  now: number,
): boolean {
  const { sig, ...fields } = params;
  let signed = "";
  for (const name of Object.keys(fields).sort()) {
    const value = fields[name];
    // A separator inside a name would let two signed fields pass as one.
    if (/[&=]/.test(name) || (typeof value !== "string" && typeof value !== "number")) return false;
    signed += `&${name}=${String(value).replace(/[&=]/g, "_")}`;
  }
  const digest =
    method === "md5hash"
      ? createHash("md5").update(signed + secret)
      : createHmac(method.replace("hmac", ""), secret).update(signed);
  return (
    typeof sig === "string" &&
    sameSecret(sig.toLowerCase(), digest.digest("hex")) &&
    isFresh(fields.timestamp, now)
  );
}

function isFresh(unixSeconds: unknown, now: number): boolean {
  const age = now - Number(unixSeconds) * SECOND;
  return age <= OLDEST && age >= -FURTHEST_AHEAD;
}

/** Hashing first makes the lengths equal, so that not even the secret's length shows in the time taken. */
function sameSecret(given: string, expected: string): boolean {
  return timingSafeEqual(sha256(given), sha256(expected));
}

function sha256(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}
