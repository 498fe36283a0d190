import { createHmac, randomBytes, randomInt } from "node:crypto";

let lastTick = 0;

/** Sorts in order of creation. Letters and digits only, as Verify demands of a `client_ref`. */
export function newId(): string {
  lastTick = Math.max(lastTick + 1, Date.now() * 1000);
  const noise = randomInt(36 ** 5, 36 ** 6).toString(36);
  // Joined, not concatenated: V8 would keep the pieces of a concatenation alive for as long as the row.
  return [lastTick.toString(36).padStart(11, "0"), noise].join("");
}

/** An unguessable string. Letters and digits only, so that phones keep it whole inside a link. */
export function newSecret(length = 32): string {
  let secret = "";
  while (secret.length < length) secret += randomBytes(length).toString("base64").replace(/[+/=]/g, "");
  return secret.slice(0, length);
}

/** Lets a number, address or token be recognised again without being stored. */
export function fingerprint(secret: string, value: string): string {
  return createHmac("sha256", secret).update(value).digest("base64url").slice(0, 22);
}
