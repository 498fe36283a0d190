import { decodeJwt, decodeProtectedHeader, SignJWT, UnsecuredJWT } from "jose";
import { expect, test } from "vitest";
import { DAY } from "../../src/core/rules/time.ts";
import { PASSWORD, startApp } from "../support/app.ts";
import {
  addSecondFactor,
  addVolunteer,
  codesOn,
  init,
  OTHER_PHONE,
  PHONE,
  reasonOf,
  tokenFor,
  verify,
  whoIs,
  withCode,
} from "./support.ts";

test("a token acts with its holder's rights, needs no CSRF token, and runs out after a day", async () => {
  const app = await startApp();
  await addVolunteer(app);
  const script = await tokenFor(app, "maya");
  expect(decodeProtectedHeader(script.token).alg).toBe("HS256");
  expect(decodeJwt(script.token).exp * 1000).toBe(script.expiresAt);
  const player = { name: "Ada", phone: "+447700900001" };
  expect((await script.json("POST", `/api/games/${app.game.id}/players`, player)).status).toBe(201);
  expect((await script.json("POST", "/api/games", { name: "Mine" })).status).toBe(403);
  app.advance(DAY - 60_000);
  expect(await whoIs(script)).toBe("maya");
  app.advance(60_000);
  expect((await script.json("GET", "/api/me")).body).toMatchObject({ status: 401, code: "token_invalid" });
});

test("a bad token is refused, whatever cookie comes with it", async () => {
  const app = await startApp();
  await addVolunteer(app);
  const { token } = await tokenFor(app);
  const claims = decodeJwt(token);
  const bad = [
    "",
    "nonsense",
    token.slice(0, -5),
    new UnsecuredJWT(claims).encode(),
    await new SignJWT(claims).setProtectedHeader({ alg: "HS256" }).sign(new Uint8Array(32)),
  ];
  for (const each of bad) {
    for (const path of ["/api/me", "/staff"]) {
      const response = await app.admin.fetch(path, { headers: { authorization: `Bearer ${each}` } });
      expect([response.status, response.headers.get("www-authenticate")], each).toEqual([401, "Bearer"]);
    }
  }
  expect((await app.admin.fetch("/staff", { headers: { authorization: "Basic cHJveHk6" } })).status).toBe(
    200,
  );
});

test("a request is bound to its identifier, in any form of the number, and works once", async () => {
  const app = await startApp();
  await addVolunteer(app);
  await addVolunteer(app, "sam", OTHER_PHONE);
  const [begun, otp] = await withCode(app, () => init(app, "07700 900501"));
  const [sams] = await withCode(app, () => init(app, OTHER_PHONE), OTHER_PHONE);
  const { requestId } = begun.value;
  for (const other of [OTHER_PHONE, "admin"])
    expect(reasonOf(await verify(app, other, requestId, otp))).toBe("identifier_differs");
  expect(reasonOf(await verify(app, PHONE, sams.value.requestId, otp))).toBe("identifier_differs");
  expect((await verify(app, "447700900501", requestId, otp)).isOk()).toBe(true);
  expect(reasonOf(await verify(app, PHONE, requestId, otp))).toBe("signin_over");
});

test("an account with a password must send it", async () => {
  const app = await startApp();
  expect(reasonOf(await init(app, "admin", PASSWORD))).toBe("account_has_no_phone");
  await addSecondFactor(app);
  for (const identifier of ["admin", PHONE, "nobody"]) {
    expect(reasonOf(await init(app, identifier, "wrong"))).toBe("wrong_password");
    const { requestId } = (await init(app, identifier)).value;
    expect(reasonOf(await verify(app, identifier, requestId, "123456"))).toBe("signin_code_wrong");
  }
  await app.settled();
  expect(codesOn(app)).toHaveLength(1);
  expect(await whoIs(await tokenFor(app, PHONE, PASSWORD))).toBe("admin");
});

test("a check that comes while the send is queued waits for it", async () => {
  const app = await startApp();
  await addVolunteer(app);
  app.simulator.fail("start", "429");
  const { requestId } = (await init(app, PHONE)).value;
  await verify(app, PHONE, requestId, "123456");
  expect(codesOn(app)).toHaveLength(1);
  expect(await app.store.count("verifications", { wrongTries: 0 })).toBe(0);
});

test("an outage during the check costs no try, and signing out ends the token", async () => {
  const app = await startApp();
  await addVolunteer(app);
  const [{ value }, otp] = await withCode(app, () => init(app, PHONE));
  app.simulator.fail("check", "429", { times: 3 });
  for (let n = 0; n < 3; n++)
    expect(reasonOf(await verify(app, PHONE, value.requestId, otp))).toBe("vonage_throttled");
  const { token } = (await verify(app, PHONE, value.requestId, otp)).value;
  const script = app.visitor({ authorization: `bearer ${token}` });
  expect(await whoIs(script)).toBe("maya");
  await script.post("/logout");
  expect(await whoIs(script)).toBeUndefined();
});
