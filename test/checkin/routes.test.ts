import { expect, test } from "vitest";
import { startEvent } from "../results/live-event.ts";
import { STORE_KINDS } from "../support/postgres.ts";

const ROUTES = { Long: "SABF", Short: "SAF" };

test.each(STORE_KINDS)(
  "on %s, a desk lists those whose route passes it, finds anyone, and warns",
  async (kind) => {
    const { api, admin, base, at, route, enter } = await startEvent({ kind, routes: ROUTES });
    await enter("Ada", "Long", { team: "Owls" });
    const bo = await enter("Bo", "Short", { team: "Owls" });
    await enter("Cy");
    const desk = (query = "") => admin.get(`/?checkpoint=${at.B.id}${query}`);
    const names = async (query) => (await desk(query)).text(".desk-who strong");
    expect([await names(""), await names("&filter=expected")]).toEqual(["AdaCy", "AdaCy"]);

    const found = await desk("&q=bo");
    expect(found.text(`#row-${bo.id}`)).toContain("Not on their route");
    expect((await found.submit("Check in all")).text("#desk-notice")).toBe("Recorded Ada.");
    const tapped = await found.submit("Check in", {}, `#row-${bo.id}`);
    expect(tapped.text("#desk-notice.warning")).toMatch(/^Off their route, Short.*Bo \(2\) is recorded/);
    expect(tapped.text(".desk-counts")).toContain("All By bib 2 Expected 1 Waiting for code 2");
    await api.patch(`${base}/players/${bo.id}`, { route: route.Long.id });
    expect((await desk()).text(".desk-counts")).toContain("All By bib 3 Expected 1 Waiting for code 2");
  },
);

test("clues, progress, STATUS, cards, sheets and still-out follow the player's route", async () => {
  const event = await startEvent({ routes: ROUTES });
  const { api, base, at, page } = event;
  for (const name of "AB") await api.patch(`${base}/checkpoints/${at[name].id}`, { clue: `Clue of ${name}` });
  const bo = await event.enter("Bo", "Short", { class: "Cubs", startsAt: event.time(1.5) }, "S0 A10");
  await event.reply(bo.phone, await event.tap(bo, { at: at.B, delivery: "sms" }));
  await event.reply(bo.phone, "STATUS");

  const texts = event.textsTo(bo.phone).join(" ");
  const progress = (await event.visitor().get(`/card/${bo.linkKey}`)).text("main");
  for (const told of [texts, progress]) {
    expect(told).toMatch(/Clue of A.*not on your route/);
    expect(told).not.toContain("Clue of B");
    expect(told).toContain("2 of 3 checkpoints");
  }
  expect((await page("/print/cards")).text(".player-card")).toMatch(
    /Route: Short Class: Cubs Start: \d\d:\d\d:30/,
  );
  expect((await page(`/print/sheets?checkpoint=${at.B.id}`)).text(".sheet")).not.toContain("Bo");
  expect((await page("/still-out")).text(`#out-${bo.id}`)).toMatch(
    /Heading for F.*Last seen at B.*Off their route/,
  );
  expect((await page("/review")).text(".tabs")).toContain("To decide 0 Extra 1");
});

test("STATUS counts open laps, in the player's language", async () => {
  const event = await startEvent({ course: "F", game: { laps: 0 } });
  const ada = await event.enter("Ada", undefined, { locale: "de" }, "F10 F20");
  await event.reply(ada.phone, "STATUS");
  expect(event.textsTo(ada.phone)).toEqual([expect.stringMatching(/^Absolvierte Runden: 2\. Zuletzt: F/)]);
});

test("a marshal gives a judged score without script, once however often it is sent, and takes it back", async () => {
  const { at, enter, addMarshal, rows } = await startEvent();
  const ada = await enter("Ada", undefined, {}, "A10");
  const marshal = await addMarshal("mo", [at.A]);
  const open = () => marshal.get(`/desk/${at.A.id}/players/${ada.id}`);
  const page = await open();
  const refused = await page.submit("Give the score", { points: "lots", note: "Knots" });
  expect([refused.status, refused.$("#note").val()]).toEqual([422, "Knots"]);
  for (const _ of [1, 2]) await page.submit("Give the score", { points: "7", note: "Knots" });
  expect(await rows()).toMatchObject([{ points: 8 }]);
  await (await open()).submit("Take back");
  expect(await rows()).toMatchObject([{ points: 1 }]);
});
