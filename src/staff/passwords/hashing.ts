import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { KeyedQueue } from "../../platform/keyed-queue.ts";

interface Cost {
  N: number;
  r: number;
  p: number;
}

/** One of OWASP's equivalent settings, chosen for its 32 MB, which a small server can spare. */
const COST: Cost = { N: 2 ** 15, r: 8, p: 3 };
const KEY_BYTES = 32;

/** Hashes share Node's four threads with the journal's syncs, which a rush of sign-ins must not hold up. */
const oneAtATime = new KeyedQueue();

function derive(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
  const options = { ...cost, maxmem: 256 * cost.N * cost.r };
  return oneAtATime.run(
    "scrypt",
    () =>
      new Promise((resolve, reject) => {
        scrypt(password.normalize("NFKC"), salt, KEY_BYTES, options, (error, key) =>
          error ? reject(error) : resolve(key),
        );
      }),
  );
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password, salt, COST);
  return ["scrypt", COST.N, COST.r, COST.p, salt.toString("base64"), key.toString("base64")].join("$");
}

/** Takes as long with no hash as with one, so that the wait does not tell which usernames exist. */
export async function passwordMatches(password: string, hash: string | null | undefined): Promise<boolean> {
  const [, N, r, p, salt = "", key = ""] = hash?.split("$") ?? [];
  const derived = await derive(
    password,
    Buffer.from(salt, "base64"),
    hash ? { N: Number(N), r: Number(r), p: Number(p) } : COST,
  );
  const expected = Buffer.from(key, "base64");
  return expected.length === KEY_BYTES && timingSafeEqual(derived, expected);
}
