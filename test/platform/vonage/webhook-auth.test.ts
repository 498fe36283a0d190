import { createHash, createHmac } from "node:crypto";
import { verifySignature } from "@vonage/jwt";
import { Vonage } from "@vonage/server-sdk";
import { describe, expect, it } from "vitest";
import { DAY, HOUR, MINUTE } from "../../../src/core/rules/time.ts";
import { authenticateWebhook, SIGNATURE_METHODS } from "../../../src/platform/vonage/webhook-auth.ts";

const SECRET = "a signature secret for tests";
const NOW = Date.parse("2026-06-13T10:00:00Z");
const sha256 = (text) => createHash("sha256").update(text).digest("hex");

function verdict(request, secrets = {}, now = NOW) {
  return authenticateWebhook(
    { authorization: "", rawBody: "", params: {}, token: undefined, ...request },
    { signatureSecret: SECRET, signatureMethod: "md5hash", ...secrets },
    now,
  );
}

describe("a JWT", () => {
  const rawBody = '{ "text": "123456 é", "sms": {"num_messages": "1"} }';
  const params = JSON.parse(rawBody);

  function jwt(claims = {}, { secret = SECRET, alg = "HS256" } = {}) {
    const parts = [
      { alg, typ: "JWT" },
      { iat: NOW / 1000, jti: "1", iss: "Vonage", payload_hash: sha256(rawBody), ...claims },
    ];
    const signed = parts.map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".");
    const mac =
      alg === "none"
        ? ""
        : createHmac(`sha${alg.slice(2)}`, secret)
            .update(signed)
            .digest("base64url");
    return `${signed}.${mac}`;
  }
  const bearing = (token) => ({ authorization: `Bearer ${token}`, rawBody, params });

  it("is genuine when the SDK agrees and it covers the body", async () => {
    expect(verifySignature(jwt(), SECRET)).toBe(true);
    expect(await verdict(bearing(jwt()))).toBe("genuine");
  });

  it("covers a form too", async () => {
    const form = "msisdn=447700900123&text=123+456";
    const request = { ...bearing(jwt({ payload_hash: sha256(form) })), rawBody: form };
    expect(await verdict({ ...request, params: { msisdn: "447700900123", text: "123 456" } })).toBe(
      "genuine",
    );
  });

  it.each([
    ["another secret", bearing(jwt({}, { secret: "another" }))],
    ["no algorithm", bearing(jwt({}, { alg: "none" }))],
    ["another algorithm", bearing(jwt({}, { alg: "HS512" }))],
    ["no payload hash", bearing(jwt({ payload_hash: undefined }))],
    ["no time", bearing(jwt({ iat: undefined }))],
    ["a past expiry", bearing(jwt({ exp: NOW / 1000 - 1 }))],
    ["nonsense", bearing("not.a.token")],
    ["a body written out again", { ...bearing(jwt()), rawBody: JSON.stringify(params) }],
    [
      "parameters that are not the body's",
      { ...bearing(jwt()), params: { msisdn: "447700900123", text: "1" } },
    ],
    ["a query beside an empty body", { ...bearing(jwt({ payload_hash: sha256("") })), rawBody: "" }],
  ])("is forged with %s", async (_, request) => {
    expect(await verdict(request)).toBe("forged");
  });

  it.each([
    [DAY, "genuine"],
    [DAY + 2 * HOUR, "forged"],
    [-5 * MINUTE, "genuine"],
    [-HOUR, "forged"],
  ])("aged %i ms is %s", async (age, expected) => {
    expect(await verdict(bearing(jwt()), {}, NOW + age)).toBe(expected);
  });

  it("proves nothing without a secret, and does not spoil the token", async () => {
    const secrets = { signatureSecret: "", webhookToken: "t0ken" };
    expect(await verdict(bearing(jwt({}, { secret: "" })), secrets)).toBe("unsigned");
    expect(await verdict({ ...bearing(jwt()), token: "t0ken" }, secrets)).toBe("genuine");
  });
});

describe.each(SIGNATURE_METHODS)("a sig by %s", (signatureMethod) => {
  const fields = {
    text: "a&b=c é",
    msisdn: "447700900123",
    timestamp: "1781344800",
    messageId: "0A",
    nonce: "n",
  };
  const signed = "&messageId=0A&msisdn=447700900123&nonce=n&text=a_b_c é&timestamp=1781344800";
  const hmac = (hash) => (secret) => createHmac(hash, secret).update(signed).digest("hex");
  const sign = {
    md5hash: (secret) =>
      createHash("md5")
        .update(signed + secret)
        .digest("hex"),
    md5hmac: hmac("md5"),
    sha1hmac: hmac("sha1"),
    sha256hmac: hmac("sha256"),
    sha512hmac: hmac("sha512"),
  }[signatureMethod];
  const sig = sign(SECRET);
  const judge = (changes, now) =>
    verdict({ params: { ...fields, sig, ...changes } }, { signatureMethod }, now);

  it("is genuine in either case, as the SDK agrees, throughout a day of retries", async () => {
    const { sms } = new Vonage({}, { restHost: "http://127.0.0.1" });
    expect(sms.verifySignature(sig, fields, SECRET, signatureMethod.toUpperCase())).toBe(true);
    expect(await judge({})).toBe("genuine");
    expect(await judge({ sig: sig.toUpperCase() }, NOW + DAY)).toBe("genuine");
    expect(await judge({}, NOW + 2 * DAY)).toBe("forged");
  });

  it.each([
    { text: "other" },
    { extra: "1" },
    { text: ["a&b=c é"] },
    { sig: "" },
    { sig: [sig] },
    { sig: sign("another") },
  ])("is forged with %j", async (change) => {
    expect(await judge(change)).toBe("forged");
  });

  it("is forged when two fields are run into one", async () => {
    const { nonce, text, ...rest } = fields;
    const params = { ...rest, [`nonce=${nonce}&text`]: text, sig };
    expect(await verdict({ params }, { signatureMethod })).toBe("forged");
  });

  it("proves nothing when the secret is empty", async () => {
    expect(
      await verdict({ params: { ...fields, sig: sign("") } }, { signatureMethod, signatureSecret: "" }),
    ).toBe("unsigned");
  });
});

it.each([
  ["t0ken", "t0ken", "genuine"],
  ["t0ke", "t0ken", "forged"],
  ["", "t0ken", "forged"],
  [undefined, "t0ken", "unsigned"],
  ["t0ken", undefined, "unsigned"],
  ["", "", "unsigned"],
])("the token %j against %j is %s", async (token, webhookToken, expected) => {
  expect(await verdict({ token }, { webhookToken })).toBe(expected);
});

it("does not take a proxy's Basic header for a signature", async () => {
  expect(await verdict({ authorization: "Basic YTpi" })).toBe("unsigned");
});
