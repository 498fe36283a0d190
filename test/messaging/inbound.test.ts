import { createHash } from "node:crypto";
import { SignJWT } from "jose";
import { describe, expect, test } from "vitest";
import { MINUTE } from "../../src/core/rules/time.ts";
import { otherThan, startApp } from "../support/app.ts";
import { STORE_KINDS } from "../support/postgres.ts";

const SECRET = "a-signature-secret-of-some-length-1234";
const env = { VONAGE_SIGNATURE_SECRET: SECRET, WEBHOOK_TOKEN: "the-token" };

async function waiting(kind = "lowdb") {
  const app = await startApp({ kind, env });
  const ada = await app.addPlayer({ name: "Ada" });
  const code = await app.tap(ada, { delivery: "sms" });
  const checks = () => app.simulator.calls.filter(({ call }) => call === "check").length;
  return { app, ada, code, checks, answers: () => app.textsTo(ada.phone).slice(1) };
}

const smsApi = (text, more = {}) => ({
  msisdn: "447700900001",
  to: "447700900000",
  messageId: "m1",
  type: "text",
  text,
  ...more,
});
const json = (body, headers = {}) => ({
  method: "POST",
  headers: { "content-type": "application/json", ...headers },
  body: JSON.stringify(body),
});

function signed(params) {
  const all = { ...params, timestamp: String(Math.floor(Date.now() / 1000)), nonce: "n" };
  const text = Object.keys(all)
    .sort()
    .map((key) => `&${key}=${all[key]}`)
    .join("");
  return {
    ...all,
    sig: createHash("md5")
      .update(text + SECRET)
      .digest("hex"),
  };
}

async function bearer(body, secret = SECRET) {
  const claims = {
    payload_hash: createHash("sha256").update(JSON.stringify(body)).digest("hex"),
    iss: "Vonage",
  };
  return {
    authorization: `Bearer ${await new SignJWT(claims).setProtectedHeader({ alg: "HS256" }).setIssuedAt().sign(Buffer.from(secret))}`,
  };
}

test.each([
  ["a signed query", (code) => [`?${new URLSearchParams(signed(smsApi(code)))}`]],
  ["a signed form", (code) => ["", { method: "POST", body: new URLSearchParams(signed(smsApi(code))) }]],
  ["signed JSON", (code) => ["", json(signed(smsApi(code)))]],
  ["a query with the token", (code) => [`?token=the-token&${new URLSearchParams(smsApi(code))}`]],
  ["JSON with the token", (code) => ["?token=the-token", json(smsApi(code))]],
])("the SMS API's text is taken as %s", async (_, request) => {
  const { app, ada, code } = await waiting();
  const [query, init] = request(code);
  expect((await fetch(`${app.url}/webhooks/inbound${query}`, init)).status).toBe(200);
  await expect.poll(() => app.statusOf(ada)).toBe("confirmed");
});

test("a wrong signature gets 401, a missing one 503, and neither changes anything", async () => {
  const { app, ada, code } = await waiting();
  const { requestId } = (await app.store.find("verifications", {}))[0];
  const text = { channel: "sms", message_uuid: "u1", from: "447700900001", to: "447700900000", text: code };
  const completed = { type: "event", request_id: requestId, status: "completed", channel: "sms" };
  for (const [path, body] of [
    ["inbound", text],
    ["status", completed],
  ]) {
    const post = async (query, init) => (await fetch(`${app.url}/webhooks/${path}${query}`, init)).status;
    expect(await post("", json(body))).toBe(503);
    expect(await post("?token=wrong", json(body))).toBe(401);
    expect(await post("", json(body, await bearer(body, `${SECRET}!`)))).toBe(401);
    expect(await post("", json(body, await bearer({ ...body, other: true })))).toBe(401);
    expect(await post("", json({ ...signed(smsApi("hello")), text: code }))).toBe(401);
  }
  expect([await app.statusOf(ada), await app.store.count("replies", {})]).toEqual(["pending", 0]);
});

describe.each(STORE_KINDS)("on %s", (kind) => {
  test("a text counts once, however often and however concurrently it is delivered", async () => {
    const { app, ada, code, checks, answers } = await waiting(kind);
    const deliver = () => app.reply(ada.phone, otherThan(code), { messageId: "same" });
    await Promise.all(Array.from({ length: 8 }, deliver));
    await deliver();
    expect([checks(), answers()]).toEqual([1, ["That is not the right code. Tries left: 2."]]);
  });

  test("the parts of a long text are joined, in whatever order they come", async () => {
    const { app, ada, code, answers } = await waiting(kind);
    for (const [part, text] of [
      ["2", code.slice(2)],
      ["1", `at last, ${code.slice(0, 2)}`],
    ]) {
      const params = smsApi(text, {
        messageId: `m${part}`,
        concat: "true",
        "concat-ref": "7",
        "concat-total": "2",
        "concat-part": part,
      });
      await fetch(`${app.url}/webhooks/inbound?token=the-token`, json(params));
    }
    await app.settled();
    expect([await app.statusOf(ada), answers().length]).toEqual(["confirmed", 1]);
  });
});

test("a text with no code uses no try, and is answered once in ten minutes", async () => {
  const { app, ada, checks, answers } = await waiting();
  for (const text of ["I am driving", "I am driving", "<b>bib 42</b>"]) await app.reply(ada.phone, text);
  expect([checks(), answers()]).toEqual([0, [expect.stringContaining("did not understand")]]);
  app.advance(11 * MINUTE);
  await app.reply(ada.phone, "I am driving");
  expect(answers()).toHaveLength(2);
  expect((await app.admin.get("/inbox")).text("tbody")).toMatch(/Ada.*<b>bib 42<\/b> No code in it/);
});

test("a text from before the current code uses no try, and staff never see its digits", async () => {
  const { app, ada, code, checks } = await waiting();
  await app.reply(ada.phone, `code ${code}`, { sentAt: app.now() - 2 * MINUTE });
  expect([checks(), await app.statusOf(ada)]).toEqual([0, "pending"]);
  const inbox = await app.admin.get("/inbox");
  expect(inbox.text("tbody")).toContain("code •••••• Sent before the current code");
  expect((await inbox.submit("Dismiss")).text("main")).toContain("Nothing to read");
});

test("a lost player's position uses no try, and reaches staff whole", async () => {
  const { app, ada, checks } = await waiting();
  const texts = ["hurt my ankle at SK 123 456", "lost 53.349812, -1.812345"];
  for (const text of texts) await app.reply(ada.phone, text);
  expect(checks()).toBe(0);
  const [{ id, gameId }] = await app.store.find("incidents", {});
  const timeline = (await app.admin.get(`/games/${gameId}/incidents/${id}`)).text("#incident-timeline");
  for (const text of texts) expect(timeline).toContain(text);
});

test("an unknown number gets no answer, and only organisers see its text", async () => {
  const app = await startApp();
  await app.reply("+447700900999", "who is this?");
  expect(app.textsTo("+447700900999")).toEqual([]);
  expect((await app.admin.get("/inbox")).text()).toContain("who is this?");
  expect((await (await app.addMarshal("mia")).get("/inbox")).text()).not.toContain("who is this?");
});

test("dismissing a text erases its words and its number, and it does not come back", async () => {
  const app = await startApp();
  const send = () => app.reply("+447700900999", "who is this?", { messageId: "once" });
  await send();
  await (await app.admin.get("/inbox")).submit("Dismiss");
  await send();
  expect(await app.store.find("replies", {})).toMatchObject([{ phone: "", body: "", state: "handled" }]);
});

test("a stranger's STOP leaves no text that holds their number", async () => {
  const app = await startApp();
  await app.reply("+447700900999", "STOP");
  expect(await app.store.find("replies", {})).toMatchObject([{ phone: "", body: "" }]);
  expect(await app.store.find("knownNumbers", {})).toMatchObject([{ stopped: true }]);
});

test("a body over 64 KB gets 413, whether or not it says its length", async () => {
  const app = await startApp({ env });
  const body = JSON.stringify(smsApi("x".repeat(66_000)));
  const url = `${app.url}/webhooks/inbound?token=the-token`;
  expect((await fetch(url, { ...json({}), body })).status).toBe(413);
  expect((await fetch(url, { ...json({}), body: new Blob([body]).stream(), duplex: "half" })).status).toBe(
    413,
  );
  expect((await app.admin.post("/add", { name: "x".repeat(66_000) })).status).toBe(413);
});
