import { describe, expect, test } from "vitest";
import { printStaffTexts } from "../../src/app/practice/terminal.ts";
import { HOUR, SECOND } from "../../src/core/rules/time.ts";
import { otherThan, startApp } from "../support/app.ts";
import { STORE_KINDS } from "../support/postgres.ts";
import {
  addVolunteer,
  askForCode,
  codesOn,
  init,
  invite,
  OTHER_PHONE,
  PHONE,
  reasonOf,
  tokenFor,
  whoIs,
  withCode,
} from "./support.ts";

async function withVolunteer(options = {}) {
  const app = await startApp(options);
  await addVolunteer(app);
  return app;
}

test.each(STORE_KINDS)("a number and its code sign in, on the page first asked for (%s)", async (kind) => {
  const app = await withVolunteer({ kind });
  const [page, pin] = await withCode(app, () => askForCode(app.visitor(), "07700 900501", "/inbox?page=1"));
  expect(await whoIs(page.agent)).toBeUndefined();
  const wrong = await page.submit("Continue", { pin: otherThan(pin) });
  expect((await wrong.submit("Continue", { pin })).path).toBe("/inbox?page=1");
  expect(await whoIs(page.agent)).toBe("maya");
});

test("an unknown number, and one whose account has a password, look the same and are sent nothing", async () => {
  const app = await withVolunteer();
  await app.addMarshal("sam", [], { phone: OTHER_PHONE });
  async function everythingSeen(phone) {
    const pages = [await askForCode(app.visitor(), phone)];
    await app.settled();
    const pin = otherThan(app.simulator.lastCode(phone));
    for (let n = 0; n < 4; n++) pages.push(await pages[0].submit("Continue", { pin }));
    for (let n = 0; n < 5; n++) pages.push(await pages[0].submit("Text me again"));
    return pages.map(({ status, html }) => `${status} ${html.replaceAll(phone, "")}`);
  }
  const known = await everythingSeen(PHONE);
  expect(known.map((page) => Number.parseInt(page, 10))).toEqual([
    200, 401, 401, 401, 401, 200, 200, 200, 200, 429,
  ]);
  for (const phone of [OTHER_PHONE, "+447700900503"]) {
    expect(await everythingSeen(phone)).toEqual(known);
    expect(app.simulator.thread(phone)).toEqual([]);
  }
});

describe("call me instead", () => {
  test("rings once Vonage lets the text's code be cancelled", async () => {
    const app = await withVolunteer();
    const [page] = await withCode(app, () => askForCode(app.visitor()));
    const waiting = await page.submit("Call me instead");
    expect(waiting.text("main")).toContain("can take 45 seconds");
    await expect
      .poll(
        () => {
          app.advance(SECOND);
          return codesOn(app).at(-1).kind;
        },
        { interval: 150 },
      )
      .toBe("call");
    await waiting.submit("Continue", { pin: app.simulator.lastCode(PHONE) });
    expect(await whoIs(page.agent)).toBe("maya");
  });

  test("leaves a late text's code good meanwhile, and then does not ring", async () => {
    const app = await withVolunteer();
    const [page, pin] = await withCode(app, () => askForCode(app.visitor()));
    await (await page.submit("Call me instead")).submit("Continue", { pin });
    expect(await whoIs(page.agent)).toBe("maya");
    await app.settled();
    expect(codesOn(app)).toHaveLength(1);
  });
});

test("a button pressed twice sends one code, which works", async () => {
  const app = await withVolunteer();
  const browser = app.visitor();
  const [page, pin] = await withCode(app, () => askForCode(browser).then(() => askForCode(browser)));
  await page.submit("Continue", { pin });
  expect(await whoIs(browser)).toBe("maya");
});

test("a number gets five codes an hour, through a restart, until an organiser clears the limit", async () => {
  const first = await withVolunteer();
  async function signIn(app) {
    const [page, pin] = await withCode(app, () => askForCode(app.visitor()));
    await page.submit("Continue", { pin });
  }
  for (let n = 0; n < 5; n++) await signIn(first);
  await first.stop();

  const app = await startApp({ location: first.location });
  expect((await askForCode(app.visitor())).status).toBe(429);
  await (await app.admin.get("/staff")).submit("Allow more codes");
  for (let n = 0; n < 5; n++) await signIn(app);
  expect((await askForCode(app.visitor())).status).toBe(429);
  app.advance(HOUR);
  await signIn(app);
});

describe("someone who is both staff and player", () => {
  test("keeps an open check-in code, and only their phone is told why no other came", async () => {
    const app = await withVolunteer();
    const player = await app.addPlayer({ phone: PHONE });
    const pin = await app.tap(player);
    app.advance(60 * SECOND);
    const page = await askForCode(app.visitor());
    const unknown = await askForCode(app.visitor(), OTHER_PHONE);
    expect(page.html.replace(PHONE, "")).toBe(unknown.html.replace(OTHER_PHONE, ""));
    await app.settled();
    expect(app.textsTo(PHONE).at(-1)).toMatch(/No sign-in code was sent.*until \d\d:\d\d/);

    for (let n = 0; n < 3; n++) expect((await page.submit("Continue", { pin })).status).toBe(401);
    await app.reply(PHONE, pin);
    expect(await app.statusOf(player)).toBe("confirmed");
  });

  test("cannot check in with a sign-in code, and loses no try of either by sending it", async () => {
    const app = await withVolunteer();
    const player = await app.addPlayer({ phone: PHONE });
    const [page, pin] = await withCode(app, () => askForCode(app.visitor()));
    await app.press(player);
    await app.simulator.reply(PHONE, pin);
    await app.enter(await app.linked(player), player, pin);
    await expect.poll(() => app.textsTo(PHONE).join()).toContain("That code is for signing in");
    expect(await app.statusOf(player)).toBe("sending");

    await page.submit("Continue", { pin });
    expect(await whoIs(page.agent)).toBe("maya");
    await expect.poll(() => app.statusOf(player)).toBe("pending");
    await app.settled();
    expect(await app.store.find("verifications", { purpose: "checkin" })).toMatchObject([{ wrongTries: 0 }]);
  });
});

test("bibs that a marshal texts are not mistaken for their open sign-in code", async () => {
  const app = await withVolunteer();
  for (const bib of ["101", "102"]) await app.addPlayer({ bib });
  await withCode(app, () => askForCode(app.visitor()));
  await app.reply(PHONE, "101 102");
  expect(await app.store.count("arrivals", {})).toBe(2);
});

test("a code asked for before a password was set does not open the account", async () => {
  const app = await startApp();
  const maya = await addVolunteer(app);
  const [page, pin] = await withCode(app, () => askForCode(app.visitor()));
  await (await maya.get("/account")).submit("Set password", { password: "a new long password" });
  expect((await page.submit("Continue", { pin })).text()).toContain("Start again");
  expect(await whoIs(page.agent)).toBeUndefined();
});

test("the terminal gets invitations and sign-in codes, and no player's code", async () => {
  const app = await withVolunteer();
  const lines = [];
  printStaffTexts(app.services, app.simulator, (line) => lines.push(line));
  const [page, pin] = await withCode(app, () => askForCode(app.visitor()));
  await page.submit("Continue", { pin });
  await app.tap(await app.addPlayer({ phone: PHONE }));
  const { text } = await invite(app, { phone: OTHER_PHONE });
  expect(lines).toEqual([
    `Practice sign-in code for +44 7700 900501: ${pin}`,
    `Practice text to +44 7700 900502: ${text}`,
  ]);
});

test("an address is held to a hundred unfinished sign-ins, and those that succeed do not count", async () => {
  const app = await withVolunteer();
  for (let n = 0; n < 99; n++) await init(app, `nobody${n}`);
  await tokenFor(app);
  const [page, pin] = await withCode(app, () => askForCode(app.visitor()));
  await page.submit("Continue", { pin });
  expect(reasonOf(await init(app, "the last"))).toBeUndefined();
  expect(reasonOf(await init(app, "maya"))).toBe("too_many_code_requests");
});
