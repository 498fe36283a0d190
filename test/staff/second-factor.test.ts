import { expect, test } from "vitest";
import { otherThan, PASSWORD, startApp } from "../support/app.ts";
import {
  addSecondFactor,
  addVolunteer,
  askForCode,
  codesOn,
  givePassword,
  OTHER_PHONE,
  openStream,
  PHONE,
  recoveryCodesOn,
  tokenFor,
  whoIs,
  withCode,
} from "./support.ts";

test("with a phone added, a new browser needs both, and lands on the page first asked for", async () => {
  const app = await startApp();
  await addSecondFactor(app);
  const browser = app.visitor();
  const [page, pin] = await withCode(app, () => givePassword(browser, "admin", PASSWORD, "/staff?from=link"));
  expect(await whoIs(browser)).toBeUndefined();
  expect((await app.visitor().post("/login/code", { pin })).path).toBe("/login");
  expect((await page.submit("Continue", { pin })).path).toBe("/staff?from=link");
});

test("a phone is added only with the password and its own code, and never another's", async () => {
  const app = await startApp();
  await addVolunteer(app, "maya", OTHER_PHONE);
  const account = await app.admin.get("/account");
  const send = (phone, phonePassword) => account.submit("Send a code", { phone, phonePassword });
  expect((await send("12", "wrong")).$(".notice.bad li")).toHaveLength(2);
  expect((await send(OTHER_PHONE, PASSWORD)).text("#phone-error")).toContain("another account");
  const [page, pin] = await withCode(app, () => send(PHONE, PASSWORD));
  await page.submit("Continue", { pin: otherThan(pin) });
  expect((await app.store.get("staff", app.adminStaff.id)).phone).toBeNull();
  expect((await app.admin.get("/practice")).text()).toContain(pin);
});

test("a stranger who asks for codes by number uses up none of the account's", async () => {
  const app = await startApp();
  await addSecondFactor(app);
  for (let n = 0; n < 6; n++) await askForCode(app.visitor());
  await withCode(app, () => givePassword(app.visitor()));
  expect(codesOn(app)).toHaveLength(2);
});

test("recovery codes are shown once, work once, cover an outage and can be replaced", async () => {
  const app = await startApp();
  const [first, second] = await addSecondFactor(app);
  expect((await app.admin.get("/account/recovery-codes")).html).not.toContain(first);
  expect(JSON.stringify(await app.store.find("recoveryCodes", {}))).not.toContain(first.replaceAll("-", ""));
  app.simulator.fail("start", "402", { times: Infinity });
  async function recover(recovery) {
    const page = await givePassword(app.visitor());
    expect(page.text(".notice.warning")).toMatch(/out of credit|Five sign-in codes/);
    await page.submit("Use recovery code", { recovery });
    return whoIs(page.agent);
  }
  expect(await recover(first.toLowerCase().replaceAll("-", " "))).toBe("admin");
  expect(await recover(first)).toBeUndefined();

  const account = await app.admin.get("/account");
  expect(account.text()).toContain("7 codes left");
  const renewed = await account.submit("Make new codes", { recoveryPassword: PASSWORD });
  expect(await recover(second)).toBeUndefined();
  const [fresh, other, last] = recoveryCodesOn(renewed);
  expect(await recover(fresh)).toBe("admin");
  // The hour's five codes are now used up.
  expect(await recover(other)).toBe("admin");

  const withoutPassword = await askForCode(app.visitor());
  await withoutPassword.agent.post("/login/code", { recovery: last });
  expect(await whoIs(withoutPassword.agent)).toBeUndefined();
});

test("after the password, the page says until when a check-in code holds the phone", async () => {
  const app = await startApp();
  await addSecondFactor(app);
  const player = await app.addPlayer({ phone: PHONE });
  const pin = await app.tap(player);
  const page = await givePassword(app.visitor());
  expect(page.text(".notice.warning")).toMatch(/check-in code waiting.*until \d\d:\d\d/);
  await app.reply(PHONE, pin);
  const [again, code] = await withCode(app, () => page.submit("Text me again"));
  await again.submit("Continue", { pin: code });
  expect(await whoIs(page.agent)).toBe("admin");
});

test("removing the phone leaves the password, unless there is none", async () => {
  const app = await startApp();
  await addSecondFactor(app);
  await (await app.admin.get("/account")).submit("Remove my phone", { phonePassword: PASSWORD });
  expect(await whoIs(await app.signIn("admin"))).toBe("admin");
  expect(await app.store.count("recoveryCodes", {})).toBe(0);
  expect((await (await addVolunteer(app)).post("/account/phone/remove")).status).toBe(409);
});

test("a new password ends every other device, token, stream and half-made sign-in", async () => {
  const app = await startApp();
  const tablet = await app.signIn("admin");
  await addSecondFactor(app);
  const script = await tokenFor(app, "admin", PASSWORD);
  const stream = await openStream(app, tablet);
  const [halfway, pin] = await withCode(app, () => givePassword(app.visitor()));

  const account = await app.admin.get("/account");
  const refused = await account.submit("Change password", { current: "wrong", password: "short" });
  expect(refused.$(".notice.bad li")).toHaveLength(2);
  await account.submit("Change password", { current: PASSWORD, password: "a new long password" });
  await stream.ended;
  await halfway.submit("Continue", { pin });
  const names = await Promise.all([app.admin, tablet, script, halfway.agent].map(whoIs));
  expect(names).toEqual(["admin", undefined, undefined, undefined]);
  expect((await givePassword(app.visitor())).status).toBe(401);
  expect((await givePassword(app.visitor(), "admin", "a new long password")).path).toBe("/login/code");
});
