import { expect, test } from "vitest";
import { DAY } from "../../src/core/rules/time.ts";
import { otherThan, PASSWORD, PASSWORD_HASH } from "../support/app.ts";
import { refusal, startApi } from "./client.ts";

const PHONE = "+447700900900";

async function start(details = {}) {
  const app = await startApi();
  const { as, visitor, simulator, settled } = app;
  await app.addMarshal("mo", [app.checkpoint], { phone: PHONE, passwordHash: null, ...details });
  const stranger = as(visitor());
  async function init(fields) {
    const { status, body } = await stranger.post("/api/login/init", fields);
    expect(status).toBe(200);
    await settled();
    return { ...fields, ...body, otp: simulator.lastCode(PHONE) };
  }
  const verify = (fields) => stranger.post("/api/login/verify", fields);
  const bearer = (token: string) => as(visitor({ authorization: `Bearer ${token}` }));
  return { ...app, stranger, init, verify, bearer };
}

test("a phone code buys a token, which has its owner's rights until it runs out", async () => {
  const { init, verify, bearer, base, now, advance } = await start();
  const proof = await init({ identifier: "07700 900900" });
  expect(refusal(await verify({ ...proof, otp: otherThan(proof.otp) }))).toEqual([
    401,
    "otp: signin_code_wrong",
  ]);
  const { body } = await verify({ ...proof, identifier: PHONE });
  expect(refusal(await verify(proof))).toEqual([401, "request_id: signin_over"]);

  const program = bearer(body.token);
  expect((await program.get("/api/me")).body).toEqual({ name: "mo", role: "marshal" });
  await program.create(`${base}/players`, { name: "Late" });
  expect(refusal(await program.delete(base))).toEqual([403, "forbidden"]);
  expect(refusal(await bearer(`${body.token}x`).get("/api/me"))).toEqual([401, "token_invalid"]);

  advance(Date.parse(body.expiresAt) - now() - DAY / 24);
  expect((await program.get("/api/me")).status).toBe(200);
  advance(DAY / 24);
  expect(refusal(await program.get("/api/me"))).toEqual([401, "token_invalid"]);
});

test("a request is bound to its identifier", async () => {
  const { init, verify } = await start();
  const proof = await init({ identifier: "mo" });
  expect(refusal(await verify({ ...proof, identifier: "admin" }))).toEqual([
    401,
    "identifier: identifier_differs",
  ]);
  expect((await verify(proof)).status).toBe(200);
});

test("an account with a password is sent a code only when that comes too", async () => {
  const { init, verify, stranger, simulator } = await start({ passwordHash: PASSWORD_HASH });
  await init({ identifier: "mo" });
  await init({ identifier: "nobody" });
  expect(refusal(await stranger.post("/api/login/init", { identifier: "mo", password: "guess" }))).toEqual([
    401,
    "password: wrong_password",
  ]);
  expect(simulator.thread(PHONE)).toEqual([]);
  expect((await verify(await init({ identifier: "mo", password: PASSWORD }))).status).toBe(200);
  expect(
    refusal(await stranger.post("/api/login/init", { identifier: "admin", password: PASSWORD })),
  ).toEqual([409, "account_has_no_phone"]);
});

test("both steps take a form, and name what is missing", async () => {
  const { stranger, simulator, settled } = await start();
  const post = (step: string, fields) =>
    stranger.send("POST", `/api/login/${step}`, { body: new URLSearchParams(fields) });
  const { body } = await post("init", { identifier: PHONE });
  await settled();
  expect(refusal(await post("verify", { identifier: PHONE }))).toEqual([
    422,
    "request_id: field_missing",
    "otp: field_missing",
  ]);
  expect((await post("verify", { ...body, identifier: PHONE, otp: simulator.lastCode(PHONE) })).status).toBe(
    200,
  );
});
