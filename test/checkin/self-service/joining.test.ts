import { describe, expect, test } from "vitest";
import { MINUTE } from "../../../src/core/rules/time.ts";
import { setCap } from "../../messaging/support.ts";
import { otherThan, PASSWORD } from "../../support/app.ts";
import { fictionPhone } from "../../support/fiction.ts";
import { STORE_KINDS } from "../../support/postgres.ts";
import { startOwn } from "./support.ts";

const phone = "+447700900001";

async function start(settings = {}, options = {}) {
  const app = await startOwn({ joinOpen: true, trustPhones: true, ...settings }, options);
  const { joinUrl } = app.shown;
  const ask = (typed = {}, agent = app.visitor()) =>
    agent.post(joinUrl, { name: "Ada", phone, consent: "yes", ...typed });
  async function join(typed = {}, agent = app.visitor()) {
    const number = typed.phone ?? phone;
    const pin = await app.codeAfter(number, () => ask(typed, agent));
    return agent.post("/check", { phone: number.slice(1), pin });
  }
  const sent = () => app.simulator.calls.filter(({ call }) => call === "start").length;
  return { app, joinUrl, ask, join, sent, roster: () => app.api.items(`${app.base}/players`) };
}

describe.each(STORE_KINDS)("joining, on %s", (kind) => {
  test("puts a player on the roster only once the code is passed, which trusts the phone", async () => {
    const { app, joinUrl, roster } = await start(
      { joinAsks: ["team", "route", "class", "emergency"] },
      { kind },
    );
    const route = await app.api.create(`${app.base}/routes`, {
      name: "Long",
      checkpoints: [app.checkpoint.id],
    });
    const entry = {
      name: "Ada <Pike>",
      team: "Owls",
      route: route.id,
      class: "Juniors",
      emergencyName: "Sam",
    };
    const browser = app.visitor();
    const form = await browser.get(joinUrl);
    let asked = form;
    const pin = await app.codeAfter(phone, async () => {
      const send = () =>
        form.submit("Text me", {
          ...entry,
          phone: "07700 900001",
          emergencyPhone: "07700 900002",
          consent: "yes",
        });
      [asked] = await Promise.all([send(), send()]);
    });
    const wrong = await asked.submit("Join", { pin: otherThan(pin) });
    expect([wrong.text("#problem"), await roster()]).toEqual([expect.stringContaining("did not work"), []]);

    for (const page of await Promise.all([wrong.submit("Join", { pin }), wrong.submit("Join", { pin })]))
      expect([page.text("h1"), page.text(".notice.good")]).toEqual([
        "Ada <Pike>",
        expect.stringContaining("You have joined"),
      ]);
    const [ada, ...others] = await roster();
    expect([ada, others]).toMatchObject([{ ...entry, phone, emergencyPhone: "+447700900002" }, []]);
    expect((await app.admin.get(`/games/${app.game.id}/activity`)).text()).toContain("agreed to texts");
    await app.mainButton(ada);
    await (await app.ownPage(browser, ada)).submit("I am here");
    expect([(await app.arrivalOf(ada)).via, app.simulator.thread(phone).length]).toEqual(["trusted", 1]);
  });

  test("lets a crowd of 100 on one network through, all asking before any has answered", {
    timeout: 120_000,
  }, async () => {
    const { app, ask, roster } = await start({ country: "US" }, { kind });
    const crowd = Array.from({ length: 100 }, (_, n) => ({ phone: fictionPhone(n), agent: app.visitor() }));
    for (const { phone, agent } of crowd) expect((await ask({ phone }, agent)).status).toBe(200);
    await expect
      .poll(() => crowd.every(({ phone }) => app.codesTo(phone) === 1), { timeout: 60_000 })
      .toBe(true);
    for (const { phone, agent } of crowd)
      await agent.post("/check", { phone, pin: app.simulator.lastCode(phone) });
    expect(await roster()).toHaveLength(100);
    expect((await app.admin.get(`/games/${app.game.id}/joining`)).text("#link")).toContain(
      "in the last day: 0,",
    );
  });
});

test("all of it is off in a new game, and the form turns each on and off", async () => {
  const app = await startOwn();
  const off = { trustPhones: false, sharedPhones: false, joinOpen: false, joinUrl: null };
  expect(app.shown).toMatchObject(off);
  const form = await app.admin.get("/games");
  expect(form.text("#ways")).toMatch(/160 EUR.*20 EUR/);
  await form.submit("Create game", {
    name: "Hunt",
    trustPhones: "yes",
    sharedPhones: "yes",
    joinOpen: "yes",
  });
  const { id, joinUrl, ...made } = (await app.api.items("/api/games")).at(-1);
  expect(made).toMatchObject({ trustPhones: true, sharedPhones: true, joinOpen: true });
  expect((await app.admin.get(`/games/${id}/print/poster`)).text(".poster")).toContain(joinUrl);

  await app.admin.post(`/games/${id}`, { name: "From an older form" });
  expect((await app.api.get(`/api/games/${id}`)).body.trustPhones).toBe(true);
  await (await app.admin.get(`/games/${id}`)).submit("Save", {
    trustPhones: undefined,
    sharedPhones: undefined,
    joinOpen: undefined,
  });
  expect((await app.api.get(`/api/games/${id}`)).body).toMatchObject(off);
  expect((await app.visitor().get(joinUrl)).text("#problems")).toContain("not open for joining");
});

test("a refusal names every problem in the player's language, keeps their typing, and sends nothing", async () => {
  const { app, ask, sent } = await start({ joinAsks: ["team", "route", "emergency"] });
  await app.api.create(`${app.base}/routes`, { name: "Long", checkpoints: [app.checkpoint.id] });
  const page = await ask(
    { name: " ", phone: "0770", consent: [], team: '"Owls"' },
    app.visitor({ "accept-language": "fr" }),
  );
  expect([page.status, page.$("#team").val(), page.text("#name-error")]).toEqual([
    422,
    '"Owls"',
    "Saisissez votre nom.",
  ]);
  expect(
    page
      .$("#problems a")
      .toArray()
      .map(({ attribs }) => attribs.href),
  ).toEqual(["#name", "#phone", "#route", "#emergencyName", "#emergencyPhone", "#consent"]);
  await app.settled();
  expect(sent()).toBe(0);
});

test("what the game does not ask is not taken, and their language is", async () => {
  const { app, join, roster } = await start();
  await join(
    { team: "Owls", class: "Open", bib: "1", status: "nc", notes: "x", emergencyName: "Sam" },
    app.visitor({ "accept-language": "de" }),
  );
  expect(await roster()).toMatchObject([
    { team: null, class: null, bib: null, status: null, notes: null, emergencyName: null, locale: "de" },
  ]);
});

test.each([
  ["GB", [], "+12025550100", false],
  ["GB", ["us"], "+12025550100", true],
  ["US", [], "+18765550100", false],
  ["US", [], "+447700900001", false],
  ["GB", [], "+442079460001", false],
  ["GB", [], "+449098790001", false],
])("a game in %s that also allows %j takes %s: %s", async (country, joinCountries, number, taken) => {
  const { app, ask, sent } = await start({ country, joinCountries });
  expect((await ask({ phone: number })).status).toBe(taken ? 200 : 422);
  await app.settled();
  expect(sent()).toBe(Number(taken));
});

test("a number that is playing is treated as any other, and passing its code adds nobody", async () => {
  const { app, ask, roster } = await start();
  await app.addPlayer({ name: "Zebedee" });
  const seen = async (number) => (await ask({ phone: number })).html.replace(/900 ?00[12]/g, "");
  expect(await seen(phone)).toBe(await seen("+447700900002"));
  await app.settled();
  const page = await app.visitor().post("/check", { phone, pin: app.simulator.lastCode(phone) });
  expect([page.text("h1"), (await roster()).length]).toEqual(["Zebedee", 1]);
});

test("a family joins on one phone, each once", async () => {
  const { app, join, roster } = await start({ sharedPhones: true });
  const browser = app.visitor();
  for (const name of ["Ada", "Bo", "Cy", "Di", "Ed", "Flo", "ADA"]) await join({ name }, browser);
  expect(await roster()).toHaveLength(6);
});

test.each(["in the browser", "by text"])(
  "a code that comes back %s proves nothing that a rival asked for afterwards",
  async (how) => {
    const { app, ask, roster } = await start({ sharedPhones: true });
    const browser = app.visitor();
    await app.codeAfter(phone, () => ask({}, browser));
    app.advance(MINUTE);
    const pin = await app.codeAfter(phone, () => ask({ name: "Impostor" }));
    await (how === "by text" ? app.reply(phone, pin) : browser.post("/check", { phone, pin }));
    expect(await roster()).toMatchObject([{ name: "Ada" }]);
  },
);

test("the code can come back by text, on a practice phone, and is answered with their link", async () => {
  const { app, ask, roster } = await start();
  const pin = await app.codeAfter(phone, ask);
  const phones = await app.admin.get("/practice");
  expect(phones.text("#phone-447700900001")).toMatch(new RegExp(`Ada \\(joining\\).*${pin}`));
  await phones.submit("Send", { text: pin });
  await app.settled();
  expect(await roster()).toHaveLength(1);
  expect((await app.visitor().get(/http\S+/.exec(app.textsTo(phone)[0])[0])).text("h1")).toBe("Ada");
});

describe("a stranger runs up no bill", () => {
  test("with one number, from anywhere", async () => {
    const { app, ask } = await start({}, { env: { TRUST_PROXY: "1" } });
    const statuses = [];
    for (let n = 0; n < 7; n++)
      statuses.push((await ask({}, app.visitor({ "x-forwarded-for": `192.0.2.${n}` }))).status);
    expect(statuses).toEqual([200, 200, 200, 200, 200, 429, 429]);
  });

  test("from one network, or from many", { timeout: 120_000 }, async () => {
    const { app, ask } = await start({ country: "US" }, { env: { TRUST_PROXY: "1" } });
    const numbers = Array.from({ length: 100 }, (_, n) => n);
    const phones = [202, 203, 205, 206].flatMap((area) =>
      numbers.map((n) => `+1${area}55501${String(n).padStart(2, "0")}`),
    );
    async function takenFrom(addressOf, tries: number) {
      let taken = 0;
      for (let n = 0; n < tries; n++)
        taken += Number(
          (await ask({ phone: phones.pop() }, app.visitor({ "x-forwarded-for": addressOf(n) }))).status ===
            200,
        );
      return taken;
    }
    expect(await takenFrom((n) => `2001:db8::${n}`, 160)).toBe(150);
    expect(await takenFrom((n) => `192.0.2.${n}`, 110)).toBe(100);
    expect((await app.admin.get(`/games/${app.game.id}/joining`)).text("#link")).toContain(
      "Too many codes have gone unused",
    );
    // Play goes on, and a new link starts afresh.
    const post = await app.addPost();
    expect((await app.firstAt(post, await app.addPlayer())).text("h1")).toBe("You are checked in");
    const { joinUrl } = (await app.api.post(`${app.base}/join-link`)).body;
    const again = await app
      .visitor({ "x-forwarded-for": "2001:db8::1" })
      .post(joinUrl, { name: "Bo", phone: phones.pop(), consent: "yes" });
    expect(again.status).toBe(200);
  });

  test("past the cost cap", async () => {
    const { app, ask, sent } = await start();
    await setCap(app, "2");
    for (const n of [1, 2, 3, 4]) await ask({ phone: `+44770090000${n}` });
    await app.settled();
    expect([sent(), (await ask()).text("#problems")]).toEqual([
      2,
      expect.stringContaining("cannot send another code"),
    ]);
  });

  test("on a number that has texted STOP", async () => {
    const { app, ask, sent } = await start();
    await app.reply(phone, "STOP");
    expect((await ask()).text()).toContain("text START");
    await app.settled();
    expect(sent()).toBe(0);
  });

  test("with an old link, or from another site", async () => {
    const { app, joinUrl, ask } = await start();
    expect((await ask({}, app.visitor({ origin: "https://rival.test" }))).status).toBe(403);
    const early = app.visitor();
    const pin = await app.codeAfter(phone, () => ask({}, early));
    const fresh = (await app.api.post(`${app.base}/join-link`)).body.joinUrl;
    expect(fresh).not.toBe(joinUrl);
    expect((await early.post("/check", { phone, pin })).html).not.toContain(fresh.slice(-20));
    expect(await app.store.count("players", {})).toBe(0);
    expect((await ask()).status).toBe(404);
  });
});

test("the cap on entries holds for those who already have a code", async () => {
  const { app, ask, join, roster } = await start();
  await (await app.admin.get(`/games/${app.game.id}/joining`)).submit("Save", { joinCap: "1" });
  const late = app.visitor();
  const pin = await app.codeAfter("+447700900002", () => ask({ phone: "+447700900002" }, late));
  await join();
  expect((await late.post("/check", { phone: "447700900002", pin })).text("#problem")).toContain(
    "just filled up",
  );
  expect([(await ask({ phone: "+447700900003" })).text("#problems"), (await roster()).length]).toEqual([
    "This game is full.",
    1,
  ]);
});

test("what was never proved is forgotten in half an hour, and erasing the game takes the rest", async () => {
  const { app, ask, join } = await start();
  await join();
  await app.codeAfter("+447700900002", () => ask({ phone: "+447700900002" }));
  app.advance(31 * MINUTE);
  await expect.poll(() => app.store.count("claims", {})).toBe(0);
  await ask({ phone: "+447700900003" });
  await app.api.delete(app.base);
  expect([await app.store.count("claims", {}), await app.store.count("trusts", {})]).toEqual([0, 0]);
});

test("a stranger's request neither cancels a desk's code nor holds up a marshal's sign-in", async () => {
  const { app, ask } = await start();
  const ada = await app.addPlayer();
  const pin = await app.tap(ada);
  app.advance(5 * MINUTE);
  await ask();
  await app.settled();
  await app.reply(phone, pin);
  expect(await app.statusOf(ada)).toBe("confirmed");

  const own = "+447700900050";
  await app.addMarshal("mo", [app.checkpoint], { phone: own });
  await app.codeAfter(own, () => ask({ phone: own }));
  app.advance(MINUTE);
  await app.codeAfter(own, () => app.visitor().post("/login", { username: "mo", password: PASSWORD }));
  await ask({ phone: own });
  await app.settled();
  expect(await app.store.find("verifications", { phone: own, state: "open" })).toMatchObject([
    { purpose: "signin" },
  ]);
});

test("a joiner is not promised an end to codes that the desks will go on sending", async () => {
  const { join } = await start({ trustPhones: false });
  expect((await join()).text()).not.toContain("no more codes");
});
