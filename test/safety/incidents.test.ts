import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { refusal } from "../api/client.ts";
import { addGame } from "../messaging/support.ts";
import { watch } from "../results/support.ts";
import { everyKindOfPage } from "../support/crawl.ts";
import { STORE_KINDS } from "../support/postgres.ts";
import { CONTACT, EMERGENCY, startSafety } from "./support.ts";

const PRIVATE = /Kit Kin|900951|insulin/;

test.each(STORE_KINDS)(
  "on %s, a marshal raises, works and closes an incident, and the log keeps it",
  async (kind) => {
    const app = await startSafety({ kind });
    const { marshal, pages } = app;
    await app.tap(app.bob);
    const form = await marshal.get((await marshal.get("/")).$("#desk-raise").attr("href"));
    const refused = await form.submit("Raise it", { who: "ada", text: "=Cut hand", location: "the gate" });
    expect([refused.status, refused.$("#text").text()]).toEqual([422, "=Cut hand"]);
    await refused.submit("Raise it", { location: "" });
    const page = await refused.submit("Raise it", { location: "" });
    expect(await app.incidents()).toMatchObject([{ player: app.ada.id, checkpoint: app.checkpoint.id }]);
    expect(page.text("main")).toMatch(
      /#42 Ada.*900001.*Not seen yet.*#2 Bob.*900002.*Checkpoint 1.*Kit Kin.*insulin/,
    );

    await page.submit("Add", { comment: "Bandaged" });
    await page.submit("Save", { location: "54.5 -3.1" });
    expect((await page.submit("Close the incident")).text("#outcome-error")).toBe("Say how it ended.");
    await page.submit("Close the incident", { outcome: "Carried on" });
    expect((await page.submit("Acknowledge")).text("#incident-state")).toMatch(/Closed.*Carried on/);
    await app.admin.post(`${pages}/players/${app.ada.id}/remove`);
    await app.settled();

    const rows = parse(await (await app.admin.fetch(`${pages}/export/incidents.csv`)).text(), {
      bom: true,
      columns: true,
    });
    expect(rows.map(({ Who, Action, Detail }) => [Who, Action, Detail])).toEqual([
      ["mo", "Raised it", "'=Cut hand"],
      ["Checkpoint", "Texted a safety contact", "First aid"],
      ["mo", "Looked at the emergency contact and notes", "Ada"],
      ["mo", "Noted", "Bandaged"],
      ["mo", "Corrected the details", "Position: 54.50000, -3.10000"],
      ["mo", "Closed it", "Carried on"],
    ]);
    expect(rows[0]).toMatchObject({ Incident: "1", Player: "Ada", Status: "closed", Longitude: "-3.1" });
    expect((await app.admin.get(`${pages}/print/incidents`)).text("main")).toMatch(
      /Call for help 1: Ada.*Bandaged.*Carried on/,
    );
  },
);

test("an open call is on every page of its game's staff, live, until it is acknowledged", async () => {
  const app = await startSafety();
  const outsider = await app.addMarshal("ola", [
    await app.addCheckpoint({ gameId: (await addGame(app)).id }),
  ]);
  const streams = [
    await watch(app.marshal, `/desk/${app.checkpoint.id}/live`),
    await watch(app.admin, `${app.pages}/standings/live`),
  ];
  const elsewhere = await watch(outsider, `/desk/${outsider.staff.checkpointIds[0]}/live`);
  await app.api.create(`${app.base}/incidents`, { kind: "note", text: "Gate locked" });
  await app.reply(app.ada.phone, "SOS <i>ford</i>");
  for (const stream of streams)
    await expect.poll(() => stream.latest("calls")).toContain("SOS &lt;i&gt;ford");
  for (const agent of [app.marshal, app.admin])
    for (const path of await everyKindOfPage(agent)) {
      const page = await agent.get(path);
      if (page.$("body[data-csrf]").length > 0)
        expect(page.text("#calls"), path).toBe("Call for help 2 #42 Ada: SOS <i>ford</i>");
    }
  expect(elsewhere.text + (await outsider.get("/")).html + (await outsider.get("/calls")).html).not.toContain(
    "Ada",
  );
  await app.setStatus("acknowledged");
  for (const stream of streams) await expect.poll(() => stream.latest("calls")).not.toContain("Ada");
});

test("a marshal sees emergency details on an unclosed incident alone, and the look is recorded once", async () => {
  const app = await startSafety();
  const { marshal, base, pages, ada, checkpoint } = app;
  await app.tap(ada);
  const incident = await app.api.create(`${base}/incidents`, { player: ada.id, text: "Fell" });
  const one = `${base}/incidents/${incident.id}`;
  const looks = () =>
    app.store.count("activity", { action: "emergency_details_seen", actor: "mo", playerId: ada.id });
  const lists = ["players", `players/${ada.id}`, "incidents", "still-out", "standings", "arrivals"].map(
    (list) => `${base}/${list}`,
  );
  const desk = ["roster", "stored", `rows?ids=${ada.id}`, `players/${ada.id}`].map(
    (part) => `/desk/${checkpoint.id}/${part}`,
  );
  const own = ["incidents", "still-out", "map", `incidents/new?player=${ada.id}`].map(
    (page) => `${pages}/${page}`,
  );
  for (const path of [...lists, ...desk, ...own, "/", "/practice"]) {
    const page = await marshal.get(path);
    expect([page.status, page.html], path).toEqual([200, expect.not.stringMatching(PRIVATE)]);
  }
  expect(await looks()).toBe(0);

  expect((await app.as(marshal).get(one)).body).toMatchObject(EMERGENCY);
  expect((await app.open(marshal)).text("#incident-private")).toMatch(PRIVATE);
  expect(await looks()).toBe(1);
  const stream = await watch(marshal, `${pages}/incidents/${incident.id}/live`);
  await app.setStatus("closed");
  await expect.poll(() => stream.latest("incident-private")).toContain("Closed");
  expect(stream.text + (await app.open(marshal)).html + (await marshal.get(one)).html).not.toMatch(PRIVATE);
  expect((await app.open()).text("#incident-private")).toMatch(PRIVATE);
});

test("they are edited by organisers, and are in no export, print, text or public page", async () => {
  const app = await startSafety();
  const { admin, pages, ada } = app;
  const form = await admin.get(`${pages}/players/${ada.id}`);
  expect((await form.submit("Save", { emergencyPhone: "12" })).text("#emergencyPhone-error")).toContain(
    "too few digits",
  );
  await form.submit("Save", { notes: "Carries insulin\r\nand sweets" });
  await app.api.patch(`${app.base}/players/${ada.id}`, { club: "Harriers" });
  expect((await app.api.get(`${app.base}/players/${ada.id}`)).body).toMatchObject({
    ...EMERGENCY,
    notes: "Carries insulin\nand sweets",
  });

  await app.reply(ada.phone, "SOS");
  const shown = (await admin.post(`${pages}/standings/publish`, { publicMap: "yes" }))
    .$("#public-address")
    .attr("href");
  const linksOn = async (path) =>
    (await admin.get(path))
      .$("main a[href*='.csv'], main a[href*='/print/']")
      .toArray()
      .map(({ attribs }) => attribs.href);
  const files = [...(await linksOn(`${pages}/print`)), ...(await linksOn(`${pages}/players`))];
  expect(files.length).toBeGreaterThan(10);
  for (const path of [...files, shown, `${shown}/map`, `${shown}/players/${ada.id}`, `/card/${ada.linkKey}`])
    expect((await admin.get(path)).html, path).not.toMatch(PRIVATE);
  expect(app.textsTo(CONTACT).join()).not.toMatch(PRIVATE);
});

test("the API raises, repeats, refuses and changes incidents", async () => {
  const { api, base, ada, bob, now, textsTo, settled } = await startSafety();
  const all = `${base}/incidents`;
  const late = {
    kind: "note",
    text: "Limping",
    bib: 99,
    key: "k",
    openedAt: new Date(now() + 9e6).toISOString(),
  };
  const note = await api.create(all, late);
  expect(note).toMatchObject({ player: null, text: "About 99. Limping", status: "open" });
  expect(Date.parse(note.openedAt)).toBeLessThanOrEqual(now());
  expect((await api.create(all, late)).id).toBe(note.id);
  expect(refusal(await api.post(all, { kind: "note", latitude: 5 }))).toEqual([
    422,
    "text: incident_empty",
    "longitude: position_half_given",
  ]);
  expect(refusal(await api.post(all, { player: "nobody" }))).toEqual([404, "player: player_unknown"]);
  const one = `${all}/${note.id}`;
  expect(refusal(await api.post(`${one}/answer`, { text: "Hello" }))).toEqual([409, "nobody_to_answer"]);
  await settled();
  expect(textsTo(CONTACT)).toEqual([]);

  await api.patch(one, { kind: "help", player: bob.id });
  await api.patch(one, { ...(await api.get(one)).body, player: ada.id });
  await api.post(`${one}/answer`, { text: "Are you all right?" });
  await api.post(`${one}/comment`, { text: "Rang too" });
  await api.patch(one, { status: "closed", outcome: "Fine" });
  await settled();
  expect([textsTo(CONTACT).length, textsTo(ada.phone)]).toEqual([1, ["Are you all right?"]]);
  expect(await api.items(`${all}?status=closed`)).toMatchObject([{ outcome: "Fine" }]);
  expect((await api.get(one)).body.timeline.map(({ action }) => action).join(" ")).toBe(
    "raised edited alerted edited acknowledged answered commented closed",
  );
  expect((await api.patch(one, { status: "acknowledged" })).body.outcome).toBeNull();
});

test("organisers keep the contacts and the grace, and a reset takes the incidents alone", async () => {
  const app = await startSafety();
  const page = await app.admin.get(`${app.pages}/safety`);
  expect((await page.submit("Add contact", { phone: "07700 900950" })).text("main .notice")).toMatch(
    /name.*First aid is already/,
  );
  await page.submit("Add contact", { name: "Leader", phone: "07700 900952", overdue: "yes" });
  await page.submit("Remove");
  expect((await page.submit("Save", { graceMinutes: "" })).status).toBe(422);
  await page.submit("Save", { graceMinutes: "25" });
  await app.reply(app.ada.phone, "SOS");
  expect((await app.admin.get("/practice")).text("#phone-447700900952")).toContain("CALL FOR HELP");
  await (await app.admin.get(`${app.pages}/reset`)).submit("Reset the game");
  expect([await app.incidents(), await app.store.count("incidentEntries", {})]).toEqual([[], 0]);
  expect(await app.api.items(`${app.base}/safety-contacts`)).toMatchObject([
    { name: "Leader", overdue: true },
  ]);
  expect((await app.api.get(app.base)).body.graceMinutes).toBe(25);
});
