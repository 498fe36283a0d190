import { expect, test } from "vitest";
import { compose, LONGEST_ANSWER } from "../../../src/checkin/text-desk/answers.ts";
import { MINUTE, SECOND } from "../../../src/core/rules/time.ts";
import { MARSHAL, startTextDesk } from "./support.ts";

const secondsAgo = (app, seconds) => (Math.floor(app.now() / SECOND) - seconds) * SECOND;

async function withTwoCheckpoints() {
  const desk = await startTextDesk();
  const bridge = await desk.app.addCheckpoint({ name: "Bridge" });
  await desk.app.put("staff", { ...desk.marshal.staff, checkpointIds: [desk.app.checkpoint.id, bridge.id] });
  return { ...desk, bridge };
}

test("bibs are taps at the text's own time, with one answer, however often it is delivered", async () => {
  const { app, ada, bob, text, marshal } = await startTextDesk();
  const sent = { sentAt: secondsAgo(app, 200), messageId: "once" };
  expect(await text("#042 17 108", sent)).toBe(
    "Checkpoint 1. Sending a code to: 42 Ada, 17 Bob. Bib not found: 108. Kept for an organiser to match.",
  );
  expect(await text("#042 17 108", sent)).toBe("");
  const arrival = await app.arrivalOf(ada);
  expect(arrival).toMatchObject({
    arrivedAt: sent.sentAt,
    delivery: "sms",
    entry: "text",
    staffId: marshal.staff.id,
  });
  expect(arrival.receivedAt - arrival.arrivedAt).toBeGreaterThanOrEqual(200 * SECOND);
  expect(await app.store.count("activity", { action: "tapped", actor: "mo" })).toBe(2);
  await app.reply(bob.phone, app.simulator.lastCode(bob.phone));
  expect(await text("42 17")).toBe(
    "Checkpoint 1. Already has a code: 42 Ada. Already in: 17 Bob. Kept as a sighting.",
  );
});

test("a timestamp ahead of our clock counts as the moment of receipt", async () => {
  const { app, ada, text } = await startTextDesk();
  await text("42", { sentAt: app.now() + MINUTE });
  expect((await app.arrivalOf(ada)).arrivedAt).toBeLessThanOrEqual(app.now());
});

test("a text that comes after the player was seen elsewhere leaves their newer code working", async () => {
  const { app, ada, text } = await startTextDesk();
  const next = await app.addCheckpoint();
  const code = await app.tap(ada, { at: next });
  const sentAt = secondsAgo(app, 600);
  expect(await text("42", { sentAt })).toContain("Moved on, so witnessed: 42 Ada");
  expect(await app.arrivalOf(ada)).toMatchObject({ arrivedAt: sentAt, via: "witnessed", reason: "offline" });
  await app.reply(ada.phone, code);
  expect(await app.statusOf(ada, next)).toBe("confirmed");
});

test("a late text is a tap like any other, unless a clearly later one is waiting on its code", async () => {
  const { app, ada, bob, text } = await startTextDesk();
  const next = await app.addCheckpoint();
  await app.reply(ada.phone, await app.tap(ada, { at: next }));
  expect(await text("42", { sentAt: secondsAgo(app, 600) })).toContain("Sending a code to: 42 Ada");
  await app.tap(bob, { at: next });
  const sentAt = (await app.arrivalOf(bob, next)).arrivedAt - SECOND;
  app.advance(MINUTE);
  expect(await text("17", { sentAt })).toContain("Sending a code to: 17 Bob");
});

test("SEEN, UNDO, WHO and HELP", async () => {
  const { app, ada, text } = await startTextDesk();
  await app.addPlayer({ name: "Cy", bib: "A7", phone: "", noPhone: true });
  expect(await text("who")).toBe("Checkpoint 1. 3 still expected: 17 Bob, 42 Ada, A7 Cy.");
  expect(await text("a7")).toContain("can get no code: A7 Cy. Send SEEN");
  expect(await text("Seen 42 17 a7")).toBe("Checkpoint 1. Witnessed: 42 Ada, 17 Bob, A7 Cy.");
  expect(await text("WHO")).toContain("Nobody is still expected");
  expect(await text("undo 42", { sentAt: secondsAgo(app, 300) })).toContain("so kept: 42 Ada");
  expect(await text("undo 42")).toBe("Checkpoint 1. Undone: 42 Ada.");
  expect(await app.arrivalOf(ada)).toBeUndefined();
  expect(await text("undo 42")).toContain("Nothing to undo: 42 Ada");
  expect(await app.store.count("activity", { action: ["witnessed", "undone"], actor: "mo" })).toBe(4);
  expect(await text("HELP")).toMatch(/SEEN.*UNDO.*WHO.*AT/);
});

test("a sentence taps nobody, goes to the inbox, and is questioned only so often", async () => {
  const { app, text } = await startTextDesk();
  for (let n = 0; n < 5; n++) expect(await text("42 is late")).toContain("Which bibs?");
  expect(await text("42 is late")).toBe("");
  expect(await app.store.count("arrivals", {})).toBe(0);
  expect((await app.admin.get("/inbox")).text()).toContain("42 is late");
  expect(await text("42")).toContain("42 Ada");
});

test("with several checkpoints the marshal is asked, and the bibs keep their time", async () => {
  const { app, ada, bridge, text } = await withTwoCheckpoints();
  await app.addCheckpoint({ name: "Summit" });
  const sentAt = secondsAgo(app, 50);
  await text("17", { sentAt: secondsAgo(app, 3630) });
  expect(await text("42", { sentAt })).toContain(
    "Which checkpoint? Send AT and one of: Checkpoint 1, Bridge.",
  );
  expect(await text("AT summit")).toContain("Which checkpoint?");
  expect(await app.store.count("arrivals", {})).toBe(0);
  expect(await text("at bri")).toBe("You are at Bridge. Not recorded: 17. Sending a code to: 42 Ada.");
  expect((await app.arrivalOf(ada, bridge)).arrivedAt).toBe(sentAt);
  expect(await text("at 1")).toBe("You are at Checkpoint 1.");
  expect(await app.store.count("arrivals", {})).toBe(1);
});

test("a text that a later AT has overtaken counts where it was sent from", async () => {
  const { app, text } = await withTwoCheckpoints();
  await text("AT 1", { sentAt: secondsAgo(app, 90) });
  await text("AT Bridge");
  expect(await text("42", { sentAt: secondsAgo(app, 60) })).toMatch(/^Checkpoint 1\./);
  expect(await text("AT 1", { sentAt: secondsAgo(app, 30) })).toContain("newer one");
  expect(await text("17")).toMatch(/^Bridge\./);
});

test("other numbers, a marshal with no checkpoint and a finished game record nothing", async () => {
  const { app, ada, text, marshal } = await startTextDesk();
  expect(await text("SEEN 42", { from: "+447700900999" })).toBe("");
  await text("SEEN 42", { from: ada.phone });
  await app.put("staff", { ...marshal.staff, checkpointIds: [], deskId: app.checkpoint.id });
  expect(await text("42")).toContain("no checkpoint");
  await app.put("staff", marshal.staff);
  await app.put("games", { ...app.game, finishedAt: secondsAgo(app, 30) });
  expect(await text("42")).toContain("no checkpoint in a running game");
  expect(await app.store.count("arrivals", {})).toBe(0);
  expect(await text("SEEN 42", { sentAt: secondsAgo(app, 60) })).toContain("Witnessed: 42 Ada");
});

test("a marshal who also plays is asked when a text could be their code or bibs", async () => {
  const { app, text } = await startTextDesk();
  const mo = await app.addPlayer({ name: "Mo", phone: MARSHAL, bib: "M" });
  await app.addPlayer({ name: "Cy", bib: "C" });
  expect(await text("42 17 99")).toContain("42 Ada, 17 Bob");
  const code = await app.tap(mo);
  expect(await text("42 17 99")).toContain("your own code, or bibs?");
  expect(await text("#42 #17 #99")).toContain("Already has a code");
  expect(await text("c")).toContain("Sending a code to: C Cy");
  await app.addPlayer({ bib: code });
  expect(await text(code)).toContain("your own code, or bibs?");
  expect(await text(`CODE ${code}`)).toContain("Checked in");
});

test("their code alone checks them in when it is nobody's bib", async () => {
  const { app, text } = await startTextDesk();
  const mo = await app.addPlayer({ name: "Mo", phone: MARSHAL });
  await text(await app.tap(mo));
  expect(await app.statusOf(mo)).toBe("confirmed");
  expect(await text("STATUS")).toContain("1 of 1");
  expect(await text("HELP")).toContain("SEEN");
});

test("a long answer drops names, then counts the rest, and keeps what was not found", () => {
  const answer = (count) =>
    compose("Bridge.", [
      {
        label: "Witnessed",
        items: Array.from({ length: count }, (_, n) => ({ bib: `${n}`, name: "Ada Lovelace" })),
      },
      { label: "Bib not found", items: ["999"] },
    ]);
  expect(answer(30)).toMatch(/: 0, 1, .* 29\. Bib not found: 999\.$/);
  expect(answer(200)).toMatch(/ and \d+ more\. Bib not found: 999\.$/);
  expect(answer(200).length).toBeLessThanOrEqual(LONGEST_ANSWER);
});
