import { describe, expect, test } from "vitest";
import { DAY } from "../../src/core/rules/time.ts";
import { otherThan, PASSWORD, startApp } from "../support/app.ts";
import { STORE_KINDS } from "../support/postgres.ts";
import {
  addVolunteer,
  codesOn,
  invite,
  invitedCode,
  OTHER_PHONE,
  PHONE,
  whoIs,
  withCode,
} from "./support.ts";

const signUp = (agent, pin, fields = {}) =>
  agent.get("/signup", {
    method: "POST",
    body: new URLSearchParams({ phone: PHONE, username: "maya", pin, ...fields }),
  });

test.each(STORE_KINDS)("a reply and three fields put a marshal at their desk, once (%s)", async (kind) => {
  const app = await startApp({ kind });
  const bridge = await app.addCheckpoint({ name: "Bridge" });
  const { inviteCode } = await invite(app, { checkpoint: bridge.id });
  const [, pin] = await withCode(app, () => app.reply(PHONE, ` “${inviteCode.toLowerCase()}” thanks!`));

  const maya = app.visitor();
  const desk = await signUp(maya, pin, { phone: "07700 900501", username: "Maya" });
  expect(desk.text("h1")).toContain("Bridge");
  expect((await maya.json("GET", "/api/me")).body).toMatchObject({ name: "maya", role: "marshal" });

  expect((await signUp(app.visitor(), pin, { username: "again" })).status).toBe(401);
  await app.reply(PHONE, inviteCode);
  expect(codesOn(app)).toHaveLength(1);
  expect(app.logs.join()).not.toMatch(new RegExp(`${inviteCode}|\\b${pin}\\b|${PHONE.slice(1)}`));
});

test("the link sends a code only when its button is pressed, and the default is the organiser's desk", async () => {
  const app = await startApp();
  const bridge = await app.addCheckpoint({ name: "Bridge" });
  await app.admin.get(`/?checkpoint=${bridge.id}`);
  const { link } = await invite(app);
  const page = await app.visitor().get(link);
  await app.settled();
  expect(page.text("main")).toContain("marshal at Bridge");
  expect(codesOn(app)).toEqual([]);

  const [form, pin] = await withCode(app, () => page.submit("Text me a code"));
  expect((await form.submit("Join", { username: "maya", pin })).text("h1")).toContain("Bridge");
  expect((await app.visitor().get(link)).status).toBe(404);
});

test("an invite code works only from its own number, and a code only for it", async () => {
  const app = await startApp();
  const { inviteCode } = await invite(app);
  await invite(app, { phone: OTHER_PHONE, role: "organiser" });
  await app.reply(OTHER_PHONE, inviteCode);
  await app.reply(PHONE, "AAAAAA");
  expect([...codesOn(app), ...codesOn(app, OTHER_PHONE)]).toEqual([]);

  const [, pin] = await withCode(app, () => app.reply(PHONE, inviteCode));
  const refused = [
    await signUp(app.visitor(), pin, { phone: OTHER_PHONE }),
    await signUp(app.visitor(), pin, { phone: "+447700900503" }),
    await signUp(app.visitor(), otherThan(pin), { username: "admin" }),
  ];
  expect(new Set(refused.map((page) => `${page.status} ${page.text("main")}`)).size).toBe(1);
  expect(await app.store.count("staff", {})).toBe(1);
});

test("a username that is taken does not cost the code, which still cannot be guessed at leisure", async () => {
  const app = await startApp();
  const pin = await invitedCode(app);
  const refused = await signUp(app.visitor(), pin, { username: "ADMIN" });
  expect(refused.text("#username-error")).toContain("already has");
  await refused.submit("Join", { username: "maya" });
  expect(await whoIs(refused.agent)).toBe("maya");

  const second = { phone: OTHER_PHONE, username: "sam" };
  const other = await invitedCode(app, { phone: OTHER_PHONE });
  await signUp(app.visitor(), other, { ...second, username: "admin" });
  for (let n = 0; n < 3; n++) await signUp(app.visitor(), otherThan(other), second);
  expect((await signUp(app.visitor(), other, second)).status).toBe(401);
});

test("two people who send the same code at once make one account", async () => {
  const app = await startApp();
  const pin = await invitedCode(app);
  await Promise.all(["ann", "bob"].map((username) => signUp(app.visitor(), pin, { username })));
  expect(await app.store.count("staff", { role: "marshal" })).toBe(1);
});

describe("an invitation ends", () => {
  test("when it is withdrawn, even with its code on the phone", async () => {
    const app = await startApp();
    const pin = await invitedCode(app);
    const page = await (await app.admin.get("/staff")).submit("Withdraw");
    expect(page.text()).toContain("No open invitations");
    expect((await signUp(app.visitor(), pin)).status).toBe(401);
  });

  test("when another is sent to the number, and after seven days", async () => {
    const app = await startApp();
    const first = await invite(app);
    const { link, inviteCode } = await invite(app);
    expect((await app.visitor().get(first.link)).status).toBe(404);
    app.advance(7 * DAY - 60_000);
    expect((await app.visitor().get(link)).status).toBe(200);
    app.advance(60_000);
    expect((await app.visitor().get(link)).status).toBe(404);
    await app.reply(PHONE, inviteCode);
    expect(codesOn(app)).toEqual([]);
  });

  test("when the organiser who sent it is removed", async () => {
    const app = await startApp();
    const olga = await app.addMarshal("olga", [], { role: "organiser" });
    const { link } = await invite(app, { role: "organiser" }, olga);
    await app.admin.post(`/staff/${olga.staff.id}/remove`);
    expect((await app.visitor().get(link)).status).toBe(404);
  });
});

describe("a new phone for an account", () => {
  test("takes the old one's place", async () => {
    const app = await startApp();
    const { staff } = await addVolunteer(app, "maya", OTHER_PHONE);
    const pin = await invitedCode(app, { username: "Maya" });
    expect((await signUp(app.visitor(), pin, { username: "other" })).text()).toContain(
      "is for the account “maya”",
    );
    await signUp(app.visitor(), pin);
    expect(await app.store.get("staff", staff.id)).toEqual({ ...staff, phone: PHONE });
  });

  test("needs its password, and never makes an organiser a marshal", async () => {
    const app = await startApp();
    const pin = await invitedCode(app, { username: "admin", role: "marshal" });
    const browser = app.visitor();
    const asked = await signUp(browser, pin, { username: "admin" });
    const wrong = await asked.submit("Join", { password: "not the password" });
    expect(wrong.text("#password-error")).toContain("not the account's password");
    expect(await whoIs(browser)).toBeUndefined();

    const done = await wrong.submit("Join", { password: PASSWORD });
    expect(done.$(".recovery-codes li")).toHaveLength(8);
    expect(await app.store.get("staff", app.adminStaff.id)).toMatchObject({
      role: "organiser",
      phone: PHONE,
    });
  });
});

test("both forms list all of their problems and keep what was typed", async () => {
  const app = await startApp();
  const typed = { phone: "12", role: "boss", checkpoint: "gone", username: "<nobody>" };
  const page = await app.admin.post("/invite", typed);
  expect(page.$(".notice.bad li")).toHaveLength(4);
  expect(page.$("#username").val()).toBe("<nobody>");
  await addVolunteer(app);
  expect((await app.admin.post("/invite", { phone: PHONE, role: "marshal" })).text()).toContain(
    "maya already has",
  );
  expect(await app.store.count("invitations", {})).toBe(0);
  const form = await signUp(app.visitor(), "12", { phone: "", username: "07700900501" });
  expect(form.$(".notice.bad li")).toHaveLength(3);
});

test("an invited player keeps their check-in code, and is told when to reply again", async () => {
  const app = await startApp();
  const player = await app.addPlayer({ phone: PHONE });
  const { inviteCode } = await invite(app);
  const pin = await app.tap(player);
  await app.reply(PHONE, inviteCode);
  expect(app.textsTo(PHONE).at(-1)).toMatch(/check-in code waiting.*until \d\d:\d\d/);
  await app.reply(PHONE, pin);
  expect(await app.statusOf(player)).toBe("confirmed");
  await withCode(app, () => app.reply(PHONE, inviteCode));
});

test("only an organiser's practice page has the phone of an invitation or of other staff", async () => {
  const app = await startApp();
  const marshal = await app.addMarshal("sam");
  for (const phone of [PHONE, OTHER_PHONE, "+447700900503"]) await app.addPlayer({ phone });
  await addVolunteer(app, "maya", OTHER_PHONE);
  const { inviteCode } = await invite(app);
  const unlisted = await invite(app, { phone: "+447700900504" });

  const all = (await app.admin.get("/practice")).text();
  expect(all).toContain(inviteCode);
  expect(all).toContain(unlisted.inviteCode);
  const theirs = await marshal.get("/practice");
  expect(
    theirs
      .$(".phone")
      .toArray()
      .map(({ attribs }) => attribs.id),
  ).toEqual(["phone-447700900503"]);
  expect((await marshal.post("/practice/reply", { phone: PHONE, text: inviteCode })).status).toBe(404);
});

test("a marshal who is later given a second checkpoint is asked which one a text means", async () => {
  const app = await startApp();
  const bridge = await app.addCheckpoint({ name: "Bridge" });
  await app.addPlayer({ bib: "42" });
  await signUp(app.visitor(), await invitedCode(app));
  const [maya] = await app.store.find("staff", { username: "maya" });
  await app.admin.post(`/staff/${maya.id}`, { role: "marshal", checkpoints: [app.checkpoint.id, bridge.id] });
  await app.reply(PHONE, "42");
  expect(app.textsTo(PHONE).at(-1)).toContain("Which checkpoint?");
});
