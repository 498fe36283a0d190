import { createPrivateKey } from "node:crypto";
import { readFileSync } from "node:fs";
import { err, ok, Result } from "neverthrow";

const PEM = "-----BEGIN";

const readFile = Result.fromThrowable((path: string) => readFileSync(path, "utf8"));
const parse = Result.fromThrowable((pem: string) => createPrivateKey(pem));

/** Takes a path, PEM text or base64 of it, and gives PEM. A problem never quotes the value, which may be the key. */
export function readPrivateKey(value: string): Result<string, string> {
  const decoded = Buffer.from(value, "base64").toString();
  const inline = [value, decoded].find((text) => text.includes(PEM));
  return (inline === undefined ? readFile(value) : ok(inline))
    .mapErr(() => "is neither a file that can be read, nor PEM text, nor base64 of it")
    .andThen((text) =>
      parse(text.replace(/(\\r)?\\n/g, "\n").trim()).mapErr(
        () => "does not hold a whole, unencrypted private key",
      ),
    )
    .andThen((key) => {
      const usable =
        key.asymmetricKeyType === "rsa" && (key.asymmetricKeyDetails?.modulusLength ?? 0) >= 2048;
      return usable
        ? ok(key.export({ type: "pkcs8", format: "pem" }).toString())
        : err("is not an RSA key of 2048 bits or more");
    });
}
