import { describe, expect, test } from "vitest";
import { MINUTE, SECOND } from "../../../src/core/rules/time.ts";
import { refusal } from "../../api/client.ts";
import { checkNumbers, preview } from "../../messaging/support.ts";
import { STORE_KINDS } from "../../support/postgres.ts";
import { scan, startOwn } from "./support.ts";

const phone = "+447700900001";

async function start(options = {}) {
  const app = await startOwn({ sharedPhones: true, trustPhones: true, order: "any" }, options);
  const family = [];
  for (const name of ["Ada", "Bo", "Cy"]) family.push(await app.addPlayer({ name, phone }));
  const statuses = (at = app.checkpoint) => Promise.all(family.map((each) => app.statusOf(each, at)));
  return { app, family, statuses };
}

describe.each(STORE_KINDS)("a shared phone, on %s", (kind) => {
  test("confirms all who were tapped there with one code, then one press, and no others", async () => {
    const { app, family, statuses } = await start({ kind });
    const [ada, bo, cy] = family;
    const pin = await app.codeAfter(phone, () => app.mainButton(ada));
    await app.mainButton(bo);
    await app.settled();
    expect(await statuses()).toEqual(["pending", "pending", undefined]);
    const browser = app.visitor();
    expect((await app.enter(browser, ada, pin)).text(".verdict")).toContain("Ada, Bo reached");
    expect(await statuses()).toEqual(["confirmed", "confirmed", undefined]);

    const [mill, cave] = [await app.addCheckpoint(), await app.addCheckpoint()];
    await app.mainButton(ada, cave);
    for (const each of [bo, cy]) await app.mainButton(each, mill);
    const page = await app.ownPage(browser, ada);
    for (const _ of [1, 2]) await page.submit("I am here");
    expect(await statuses(mill)).toEqual([undefined, "confirmed", "confirmed"]);
    expect(await statuses(cave)).toEqual(["pending", undefined, undefined]);
    expect([app.codesTo(phone), app.textsTo(phone).length]).toEqual([1, 1]);
    expect((await app.review("signs")).$("#cases")).toHaveLength(0);
  });

  test("is taken from a roster, which can be imported again", async () => {
    const app = await startOwn({ sharedPhones: true }, { kind });
    const paste = async (text) =>
      (await app.admin.get(`/games/${app.game.id}/roster`)).submit("Preview", { text });
    const rows = ["Ada Pike,07700 900001", "Bo Pike,07700 900001", "ada pike,07700 900001"];
    expect(
      (await (await paste(["Name,Phone", ...rows].join("\n"))).submit("Import")).text(".notice"),
    ).toContain("2 added, 0 updated, 0 unchanged, 1 left out");
    const again = await paste("Name,Phone\nBo Pike,07700 900001\nCy Pike,07700 900001");
    expect(again.text("#players")).toContain("Is added beside Ada Pike");
    await again.submit("Import");
    expect((await app.api.items(`${app.base}/players`)).map(({ name }) => name)).toEqual([
      "Ada Pike",
      "Bo Pike",
      "Cy Pike",
    ]);
  });
});

test("a second player on a number is refused unless the game allows it, which it then cannot take back", async () => {
  const app = await startOwn();
  await app.addPlayer({ name: "Ada" });
  const add = () => app.api.post(`${app.base}/players`, { name: "Bo", phone });
  expect(refusal(await add())).toEqual([409, "phone: duplicate_phone"]);
  await app.api.patch(app.base, { sharedPhones: true });
  expect((await add()).status).toBe(201);
  const { body } = await app.api.patch(app.base, { sharedPhones: false });
  expect(body.detail).toContain("Ada and Bo share a number");
  expect((await app.admin.post("/verify/447700900001")).text()).toContain(
    "Several players share this number",
  );
});

test("a team that is tapped at once gets one code, and one answer to its reply", async () => {
  const { app, family, statuses } = await start();
  for (const { id } of family) await app.api.patch(`${app.base}/players/${id}`, { team: "Pikes" });
  await app.reply(
    phone,
    await app.codeAfter(phone, () => app.admin.post(`/desk/${app.checkpoint.id}/team`, { team: "pikes" })),
  );
  expect(await statuses()).toEqual(["confirmed", "confirmed", "confirmed"]);
  expect([app.codesTo(phone), app.textsTo(phone).length]).toEqual([1, 2]);
});

test.each([
  ["undone", (app, _, { id }) => app.api.delete(`${app.base}/arrivals/${id}`), undefined],
  [
    "witnessed",
    (app, ada) => app.admin.post(`/desk/${app.checkpoint.id}/players/${ada.id}/witness`, { reason: "Seen" }),
    "confirmed",
  ],
  [
    "given another number",
    (app, ada) => app.api.patch(`${app.base}/players/${ada.id}`, { phone: "07700 900002" }),
    "expired",
  ],
])("when the first is %s, the code stays good for the second", async (_, change, status) => {
  const { app, family, statuses } = await start();
  const [ada, bo] = family;
  const pin = await app.codeAfter(phone, () => app.mainButton(ada));
  await app.mainButton(bo);
  await change(app, ada, await app.arrivalOf(ada));
  await app.reply(phone, pin);
  expect(await statuses()).toEqual([status, "confirmed", undefined]);
});

test("a code that runs out does so for all, and sending one again is for all", async () => {
  const { app, family, statuses } = await start();
  await app.codeAfter(phone, () => app.mainButton(family[0]));
  await app.mainButton(family[1]);
  app.advance(10 * MINUTE + SECOND);
  await expect.poll(statuses).toEqual(["expired", "expired", undefined]);
  const pin = await app.codeAfter(phone, () => app.mainButton(family[1]));
  expect(await statuses()).toEqual(["pending", "pending", undefined]);
  await app.reply(phone, pin);
  expect(await statuses()).toEqual(["confirmed", "confirmed", undefined]);
});

test("a post asks who is present, but only once the number is proved, and keeps the first press", async () => {
  const { app, family, statuses } = await start();
  const [ada, , cy] = family;
  const post = await app.addPost({ question: "Colour?", answers: ["red"] });
  expect((await app.visitor().get(post.postUrl)).html).not.toContain("Ada");
  const pressedAt = app.now();
  const asked = await app.firstAt(post, ada, { answer: "Red" });
  expect([asked.text("#player"), await app.arrivals()]).toEqual([
    expect.stringMatching(/Who is here\?.*Ada.*Bo.*Cy/),
    [],
  ]);
  app.advance(2 * MINUTE);
  expect((await asked.submit("Check in", { player: undefined })).text("#problems")).toBe(
    "Tick everyone who is here.",
  );
  const stranger = await app.addPlayer({ phone: "07700 900009" });
  await asked.submit("Check in", { player: [ada.id, cy.id, stranger.id] });
  expect(await statuses(post)).toEqual(["confirmed", undefined, "confirmed"]);
  for (const { arrivedAt, flags } of await app.arrivals())
    expect([Date.parse(arrivedAt) - pressedAt < MINUTE, flags]).toEqual([true, []]);
  expect(await app.arrivals()).toHaveLength(2);
});

test("the phone has three tries at a question, not each of its players", async () => {
  const { app, family } = await start();
  const post = await app.addPost({ question: "Colour?", answers: ["red"] });
  const browser = await app.trusted(family[0]);
  for (const [n, answer] of ["blue", "green", "pink"].entries())
    await scan(browser, post, { player: family[n].id, answer });
  await browser.post(post.postUrl, { player: family[2].id, answer: "red" });
  expect(await app.pointsOf(family[2])).toBe(0);
});

test("a word by text is for all who have not withdrawn, and its one answer names them", async () => {
  const { app, family, statuses } = await start();
  const post = await app.addPost();
  await app.api.patch(`${app.base}/players/${family[1].id}`, { withdrawn: true });
  await app.reply(phone, post.postWord);
  expect(await statuses(post)).toEqual(["confirmed", undefined, "confirmed"]);
  expect(app.textsTo(phone)).toEqual([expect.stringMatching(/^Ada, Cy: Checked in at Oak/)]);
});

test("an announcement, a look-up and a call for help each happen once for the number", async () => {
  const { app } = await start();
  await (await preview(app)).submit("Send");
  await app.settled();
  await checkNumbers(app);
  expect([app.textsTo(phone).length, await app.store.count("charges", { kind: "lookup" })]).toEqual([1, 1]);
  await app.reply(phone, "SOS");
  const incidents = await app.store.find("incidents", {});
  expect(incidents).toHaveLength(1);
  expect(
    (await app.admin.get(`/games/${app.game.id}/incidents/${incidents[0].id}`)).text("#incident-facts"),
  ).toMatch(/Ada.*Bo.*Cy/);
});

test("a press does not confirm someone who was tapped here and has since been seen elsewhere", async () => {
  const { app, family, statuses } = await start();
  const [ada, bo] = family;
  const [browser, mill] = [await app.trusted(family[2]), await app.addCheckpoint()];
  await app.mainButton(ada, mill);
  app.advance(MINUTE);
  await app.api.create(`${app.base}/arrivals`, {
    checkpoint: app.checkpoint.id,
    player: ada.id,
    delivery: "witnessed",
    reason: "Seen",
  });
  app.advance(MINUTE);
  await app.mainButton(bo, mill);
  await (await app.ownPage(browser, bo)).submit("I am here");
  expect(await statuses(mill)).toEqual(["pending", "confirmed", undefined]);
});

test("its call for help is for someone who is still playing, and stays one call", async () => {
  const { app, family } = await start();
  await app.api.patch(`${app.base}/players/${family[0].id}`, { withdrawn: true });
  await app.reply(phone, "SOS");
  await app.trusted(family[2]);
  await app.reply(phone, "SOS");
  expect(await app.store.find("incidents", {})).toMatchObject([{ playerId: family[1].id }]);
});
