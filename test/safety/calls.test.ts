import { expect, test } from "vitest";
import { addCrowd, addGame, preview } from "../messaging/support.ts";
import { MINUTE } from "../results/support.ts";
import { otherThan } from "../support/app.ts";
import { STORE_KINDS } from "../support/postgres.ts";
import { CONTACT, MARSHAL, startSafety } from "./support.ts";

const SOS = "SOS broke my leg near the ford";

test.each(STORE_KINDS)(
  "on %s, a text opens an incident, alerts the contact, and the player is told only what is true",
  async (kind) => {
    const app = await startSafety({ kind });
    const { ada } = app;
    await app.press(ada, { delivery: "sms" });
    await app.reply(ada.phone, `${SOS} 54.4609, -3.0886`);
    expect(await app.incidents()).toMatchObject([
      { number: 1, kind: "help", status: "open", player: ada.id, latitude: 54.4609, longitude: -3.0886 },
    ]);
    expect(app.textsTo(CONTACT)).toEqual([
      expect.stringMatching(
        /^CALL FOR HELP 1, .*#42 Ada\. Phone \+447700900001\. Last seen Checkpoint 1.*54\.46090.*ACK 1.*"SOS broke/,
      ),
    ]);
    expect(app.textsTo(ada.phone).at(-1)).toMatch(/was received.*emergency services/);
    expect(app.textsTo(ada.phone).join()).not.toContain("seen");

    await (await app.open(app.marshal)).submit("Acknowledge");
    await app.after(10 * MINUTE);
    expect(app.textsTo(ada.phone).at(-1)).toMatch(/has seen your call.*emergency services/);
    expect(app.textsTo(CONTACT)).toHaveLength(1);
  },
);

test.each([
  ["fr", "je suis perdue", /appel à l'aide est arrivé/],
  ["es", "me he caído", /recibido tu aviso/],
  ["de", "bin verletzt", /Hilferuf ist eingegangen/],
])(
  "in %s, %j is answered in that language, and a bare HELP says how to call",
  async (locale, text, answer) => {
    const app = await startSafety();
    const { phone } = await app.addPlayer({ locale });
    await app.reply(phone, "HELP");
    expect([await app.incidents(), app.textsTo(phone)]).toEqual([[], [expect.stringMatching(/SOS.*STOP/)]]);
    await app.reply(phone, text);
    expect(app.textsTo(phone).at(-1)).toMatch(answer);
  },
);

test("a shouted HELP is a call, and keeps its required answer", async () => {
  // At the usual rate for tests the two answers leave together, and either may arrive first.
  const app = await startSafety({ env: { VONAGE_RATE: "5" } });
  await app.reply(app.ada.phone, "HELP!!");
  expect(await app.incidents()).toHaveLength(1);
  expect(app.textsTo(app.ada.phone)).toEqual([
    expect.stringContaining("was received"),
    expect.stringContaining("STOP"),
  ]);
});

test("after STOP a call still counts, and nothing at all is sent back", async () => {
  const app = await startSafety();
  await app.reply(app.ada.phone, "STOP");
  await app.reply(app.ada.phone, SOS);
  const page = await (await app.open()).submit("Send the text", { answer: "Stay there" });
  expect([page.status, page.$("#answer").text()]).toEqual([409, "Stay there"]);
  expect(page.text("#incident-facts")).toContain("texted STOP");
  await app.setStatus("acknowledged");
  expect([app.textsTo(CONTACT).length, app.textsTo(app.ada.phone)]).toEqual([1, []]);
});

test("neither the cap nor the end of the game stops a call", async () => {
  const app = await startSafety();
  await app.put("games", { ...app.game, cap: 0, finishedAt: app.now() });
  await app.reply(app.ada.phone, SOS);
  await app.reply(MARSHAL, "SOS 2 has collapsed");
  expect([CONTACT, app.ada.phone, MARSHAL].map((phone) => app.textsTo(phone).length)).toEqual([2, 1, 1]);
});

test("the contact's text overtakes a queue of codes and announcements", async () => {
  const app = await startSafety({ env: { VONAGE_RATE: "5" } });
  const crowd = await addCrowd(app, 60);
  await (await preview(app)).submit("Send");
  for (const player of crowd) await app.press(player);
  await app.simulator.reply(app.ada.phone, SOS);
  await expect.poll(() => app.textsTo(CONTACT)).toHaveLength(1);
  expect(await app.store.count("outbox", { kind: "code" })).toBeGreaterThan(10);
});

test("an alert is still sent after Vonage has been away for longer than a code would wait", async () => {
  const app = await startSafety();
  app.simulator.fail("text", "500", { times: Infinity });
  await app.simulator.reply(app.ada.phone, SOS);
  const attempts = async () =>
    (await app.store.find("outbox", { kind: "safety", leased: false }))[0]?.attempts ?? 0;
  await expect.poll(attempts).toBeGreaterThan(0);
  const before = await attempts();
  app.advance(2.5 * MINUTE);
  await expect.poll(attempts).toBeGreaterThan(before);
  expect((await app.open()).text("#incident-timeline")).toContain("Not sent yet");
  app.simulator.mend();
  await app.settled();
  expect(app.textsTo(CONTACT)).toHaveLength(1);
});

test("a right code in a call checks them in and stays hidden, and any other number is shown", async () => {
  const app = await startSafety();
  const { ada, bob } = app;
  const code = await app.tap(ada);
  await app.reply(ada.phone, `${code} Bob fell`);
  expect([await app.statusOf(ada), (await app.incidents())[0].text]).toEqual([
    "confirmed",
    "•••••• Bob fell",
  ]);
  expect((await app.open()).html + app.textsTo(CONTACT)).not.toContain(code);

  const grid = otherThan(await app.tap(bob));
  await app.reply(bob.phone, `lost at ${grid}`);
  expect([await app.statusOf(bob), (await app.incidents())[1].text]).toEqual(["pending", `lost at ${grid}`]);
  expect(app.textsTo(bob.phone).join()).not.toContain("not the right code");
});

test("contacts are reminded three times, and ACK from one ends that", async () => {
  const app = await startSafety();
  await app.reply(app.ada.phone, SOS);
  for (let n = 0; n < 5; n++) await app.after(3 * MINUTE);
  expect(app.textsTo(CONTACT).map((text) => text.slice(0, 8))).toEqual([
    "CALL FOR",
    "REMINDER",
    "REMINDER",
    "REMINDER",
  ]);

  await app.reply(app.bob.phone, "lost");
  await app.reply("+447700900999", "ACK 2");
  await app.reply(CONTACT, "ack");
  expect(app.textsTo(CONTACT).at(-1)).toContain("one of: 1, 2");
  await app.reply(CONTACT, "Ack 2, going to find the injured");
  await app.after(3 * MINUTE);
  expect((await app.incidents()).map(({ status }) => status)).toEqual(["open", "acknowledged"]);
  expect(app.textsTo(CONTACT).at(-1)).toBe("Call for help 2 is acknowledged in your name.");
  expect((await app.open()).text("#incident-timeline")).toMatch(/First aid · Acknowledged it.*going to find/);
});

test("one phone has one call, which sounds again after it was acknowledged, and causes few texts", async () => {
  const app = await startSafety();
  for (let n = 0; n < 8; n++) await app.reply(app.ada.phone, `SOS ${n}`);
  expect([app.textsTo(CONTACT).length, app.textsTo(app.ada.phone).length]).toEqual([1, 3]);
  for (let n = 0; n < 5; n++) {
    await app.setStatus("acknowledged");
    await app.reply(app.ada.phone, "he is unconscious now");
  }
  expect(await app.incidents()).toMatchObject([{ status: "open", text: "SOS 0" }]);
  expect(app.textsTo(CONTACT)).toHaveLength(3);
  expect((await app.open()).text("#incident-timeline")).toMatch(/SOS 7.*Texted no safety contact/);
  await app.reply(app.bob.phone, SOS);
  expect(app.textsTo(CONTACT)).toHaveLength(4);
});

test("what they text next joins the timeline, and a code still checks them in", async () => {
  const app = await startSafety();
  const { ada } = app;
  await app.reply(ada.phone, SOS);
  await (await app.open()).submit("Send the text", { answer: "Which ford?" });
  await app.reply(ada.phone, "215072");
  const page = await app.open();
  expect(page.text("#incident-timeline")).toMatch(
    /admin · Answered by text ?Which ford\?.*Ada · Wrote ?215072/,
  );
  expect([page.text("#unread"), page.text("#calls")]).toEqual(["1 unread", ""]);
  await expect.poll(async () => (await app.open()).text("#incident-timeline")).toContain("ford? Delivered");
  expect(app.textsTo(ada.phone).join()).not.toContain("understand");
  expect(app.textsTo(CONTACT).at(-1)).toMatch(/^More on call for help 1.*"215072"/);

  const code = await app.tap(ada);
  await app.reply(ada.phone, `we are at ${otherThan(code)} by the mill`);
  expect((await app.open()).text("#incident-timeline")).toContain(`${otherThan(code)} by the mill`);
  await app.reply(ada.phone, code);
  expect(await app.statusOf(ada)).toBe("confirmed");
  expect((await app.open()).html + app.textsTo(CONTACT)).not.toContain(code);
  expect(app.textsTo(CONTACT)).toHaveLength(4);
});

test("a call long after one that nobody answered sounds anew, in its own words", async () => {
  const app = await startSafety();
  await app.reply(app.ada.phone, "stuck on clue 4");
  const muting = async () => (await app.admin.get("/")).$("#calls").attr("data-ids");
  const before = await muting();
  for (let n = 0; n < 4; n++) await app.after(3 * MINUTE);
  await app.reply(app.ada.phone, "Bob is unconscious");
  await app.after(3 * MINUTE);
  expect(app.textsTo(CONTACT).slice(4)).toEqual([
    expect.stringMatching(/^CALL.*unconscious/),
    expect.stringMatching(/^REMINDER.*unconscious/),
  ]);
  expect((await app.admin.get("/")).text("#calls")).toContain("Ada: Bob is unconscious");
  expect(await muting()).not.toBe(before);
});

test("a call that turns out to be about someone else keeps its caller, and either can be texted", async () => {
  const app = await startSafety();
  const { ada, bob } = app;
  await app.reply(ada.phone, "Bob fell");
  const page = await (await app.open()).submit("Save", { who: "2" });
  await page.submit("Send the text", { answer: "Where are you?" });
  await page.submit("Send the text", { answer: "For Bob alone", to: bob.phone });
  expect((await page.submit("Send the text", { answer: "Hello", to: MARSHAL })).status).toBe(422);
  await app.reply(ada.phone, "by the mill");
  expect([app.textsTo(ada.phone), app.textsTo(bob.phone)]).toEqual([
    expect.arrayContaining(["Where are you?"]),
    ["For Bob alone"],
  ]);
  expect((await app.open()).text("main")).toMatch(/#2 Bob.*Called from.*900001.*Ada · Wrote by the mill/);
  expect((await app.visitor().get(`/card/${ada.linkKey}/help`)).text("#call-news")).toMatch(
    /has seen.*Where are you\?$/,
  );
});

test("a code that works stays hidden on the page too, and beside another number", async () => {
  const app = await startSafety();
  const { ada, bob } = app;
  const [first, second] = [await app.tap(ada), await app.tap(bob)];
  await app.visitor().post(`/card/${ada.linkKey}/help`, { text: `code ${first} will not work` });
  await app.reply(bob.phone, `${second.slice(0, 3)} ${second.slice(3)} Ada fell at ${otherThan(second)}`);
  await app.settled();
  const log = (await app.admin.get(`${app.pages}/print/incidents`)).text("main") + app.textsTo(CONTACT);
  expect(log).toContain(otherThan(second));
  for (const code of [first, second]) expect(log.replaceAll(" ", "")).not.toContain(code);
});

test("a safety contact can call and report, and staff with no desk are not brushed off", async () => {
  const app = await startSafety();
  await app.reply(CONTACT, "SOS 42 collapsed");
  await app.reply(CONTACT, "ACK call 7");
  expect(app.textsTo(CONTACT).at(-1)).toContain("one of: 1.");
  await app.reply(CONTACT, "OK 5 mins away");
  await app.reply(CONTACT, "with her now");
  expect(await app.incidents()).toMatchObject([{ player: app.ada.id, status: "acknowledged" }]);
  expect((await app.open()).text("#incident-timeline")).toMatch(
    /5 mins away.*First aid · Wrote with her now/,
  );

  await app.put("staff", { ...app.marshal.staff, checkpointIds: [] });
  await app.reply(MARSHAL, "SOS at 215072");
  const inbox = await app.admin.get("/inbox");
  expect([inbox.text("#calls"), inbox.text("tbody")]).toEqual([
    expect.stringContaining("may be a call"),
    expect.stringContaining("SOS at 215072"),
  ]);
});

test("a note about a player leaves their texts alone until staff have texted them from it", async () => {
  const app = await startSafety();
  await app.reply(MARSHAL, "NOTE 42 dropped a glove");
  await app.reply(app.ada.phone, "123456");
  expect(app.textsTo(app.ada.phone)).toEqual([expect.stringContaining("No code is waiting")]);
  await (await app.open()).submit("Send the text", { answer: "Is it red?" });
  await app.reply(app.ada.phone, "yes");
  expect((await app.open()).text("#incident-timeline")).toContain("Ada · Wrote yes");
});

test("a number in several games calls in the one where it was seen today, or else in all", async () => {
  const app = await startSafety();
  const other = await addGame(app);
  for (const { phone } of [app.ada, app.bob]) await app.addPlayer({ phone }, other.id);
  await app.tap(app.ada);
  for (const { phone } of [app.ada, app.bob]) await app.reply(phone, SOS);
  expect([(await app.incidents()).length, await app.store.count("incidents", { gameId: other.id })]).toEqual([
    2, 1,
  ]);
});

test("other texts are counted for organisers until read, and one that was a call can be raised", async () => {
  const app = await startSafety();
  await app.reply(app.bob.phone, "what time is tea");
  await app.reply("+447700900999", "SOS borrowed phone, by the old mill");
  const page = await app.admin.get(`${app.pages}/players`);
  expect([page.text("#unread"), page.text("#calls")]).toEqual([
    "2 unread",
    expect.stringContaining("1 text from an unknown number"),
  ]);
  expect((await app.marshal.get("/")).text("#unread, #calls")).toBe("");
  expect(app.textsTo(app.bob.phone)).toEqual([expect.stringContaining("reply SOS")]);

  const inbox = await app.admin.get("/inbox");
  const raised = await (await app.admin.get(inbox.$("tbody a.button").attr("href"))).submit("Raise it");
  await raised.submit("Send the text", { answer: "Coming" });
  await app.settled();
  expect(app.textsTo("+447700900999")).toEqual(["Coming"]);
  expect((await (await app.admin.get("/inbox")).submit("Dismiss")).text("#unread")).toBe("");
});

test("a marshal calls and notes by text, and a checkpoint's name is no call", async () => {
  const app = await startSafety();
  const fell = await app.addCheckpoint({ name: "Fell Top" });
  await app.put("staff", { ...app.marshal.staff, checkpointIds: [app.checkpoint.id, fell.id] });
  for (const text of [
    "AT Fell Top",
    "HELP",
    "SOS 42 broken ankle",
    "42 is bleeding",
    "SOS 2 walkers lost",
    "note: gate locked",
    "2",
  ])
    await app.reply(MARSHAL, text);
  expect(await app.incidents()).toMatchObject([
    { kind: "help", player: app.ada.id, checkpoint: fell.id, text: "SOS 42 broken ankle" },
    { kind: "help", player: null },
    { kind: "note", text: "gate locked" },
  ]);
  expect(app.textsTo(MARSHAL).slice(1, 3)).toEqual([
    expect.stringMatching(/SOS.*NOTE/),
    expect.stringContaining("1 is recorded, about #42 Ada"),
  ]);
  expect(await app.statusOf(app.bob, fell)).toBe("pending");
  await app.setStatus("acknowledged");
  expect([app.textsTo(CONTACT).length, app.textsTo(app.ada.phone)]).toEqual([2, []]);
});

test("the player's page calls with one press and no script, and shows what staff have done", async () => {
  const app = await startSafety();
  const { ada } = app;
  const stranger = await app.visitor().get(`/verify/${ada.phone.slice(1)}`);
  expect([stranger.$("form.help").length, stranger.text()]).toEqual([0, expect.stringContaining("Text SOS")]);
  const failed = await app.visitor().post("/card/wrong/help");
  expect([failed.status, failed.text()]).toEqual([404, expect.stringContaining("was not sent")]);

  const phone = await app.linked(ada);
  const called = await (await phone.get(`/verify/${ada.phone.slice(1)}`)).submit("Call for help");
  expect(called.text()).toMatch(/was received.*Nobody has confirmed.*emergency services/);
  await phone.post(called.path, { text: "By the <b>wall</b>", latitude: "91", longitude: "x" });
  expect(await app.incidents()).toMatchObject([
    { player: ada.id, text: "By the <b>wall</b>", latitude: null },
  ]);
  await (await app.open()).submit("Add", { comment: "Staff only" });
  await (await app.open()).submit("Send the text", { answer: "Stay put" });
  const seen = await phone.post(`${called.path}/position`, {
    latitude: "54.5",
    longitude: "-3.1",
    accuracy: "20",
  });
  expect(seen.text()).toMatch(/has seen your call.*position was received.*<b>wall.*Stay put/);
  expect(seen.html).not.toMatch(/Staff only|insulin/);
  expect(await app.incidents()).toMatchObject([
    { status: "acknowledged", latitude: 54.5, accuracyMetres: 20 },
  ]);
});

test("a rehearsal's call reminds nobody once the installation is live, until it is made again", async () => {
  const app = await startSafety();
  await app.reply(app.ada.phone, SOS);
  const [incident] = await app.store.find("incidents", {});
  await app.put("incidents", { ...incident, practice: !incident.practice });
  await app.after(3 * MINUTE);
  expect(app.textsTo(CONTACT)).toHaveLength(1);
  await app.reply(app.ada.phone, "SOS for real");
  await app.after(3 * MINUTE);
  expect(app.textsTo(CONTACT)).toHaveLength(3);
});
