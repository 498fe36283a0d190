import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { startEvent } from "./live-event.ts";
import { standingsIn, watch } from "./support.ts";

async function startResults() {
  const event = await startEvent({ routes: { Long: "SABF", Short: "SAF" } });
  const ada = await event.enter("Ada King", "Long", { class: "Open", club: "Harriers" }, "S-1 A10 B15 F30");
  const bo = await event.enter("Bo Lee", "Long", { class: "Juniors", locale: "fr" }, "S-1 A5 B20 F35");
  await event.enter("Cy Fox", "Long", { class: "juniors" }, "S-1 A12");
  await event.enter("Di Moss", "Short", { class: "Juniors" }, "S-1 A9 F19");
  await event.enter("Ed Roe", "Short");
  async function publish(fields = {}) {
    const page = await (await event.page("/standings")).submit("Publish", fields);
    return new URL(page.$("#public-address").attr("href")).pathname;
  }
  return { ...event, ada, bo, publish };
}

const lines = ({ html }) => standingsIn(html).map(({ rank, name }) => `${rank || "-"} ${name}`);

test("standings go by route and by class, for staff, the public and the projector", async () => {
  const { page, publish, visitor } = await startResults();
  const all = await page("/standings");
  expect(lines(all)).toEqual(["1 Ada King", "2 Bo Lee", "3 Cy Fox", "1 Di Moss", "- Ed Roe"]);
  expect(all.text("#standings")).toMatch(/^Long.*Bo Lee #2 Juniors 1st.*Short.*Not started/);
  const follow = (from, label) => from.agent.get(from.$(`.tabs a:contains("${label}")`).attr("href"));
  const shown = await visitor().get(await publish());
  expect(lines(await follow(await follow(shown, "Long"), "Juniors"))).toEqual(["1 Bo Lee", "2 Cy Fox"]);
  const second = await page("/standings?view=projector&page=2");
  expect([second.text("#standings-summary"), ...lines(second)]).toEqual([
    "Short 1 of 2 players finished",
    "1 Di Moss",
    "- Ed Roe",
  ]);
});

test("a class's live standings follow an adjustment", async () => {
  const { admin, page, pages, bo } = await startResults();
  const stream = await watch(admin, (await page("/standings?class=juniors")).$("body").attr("data-live"));
  const refused = await (await page("/adjustments")).submit("Adjust", { bib: "99", seconds: "-60" });
  expect(refused.text(".notice")).toMatch(/bib 99.*Give a reason/);
  const made = await refused.submit("Adjust", { bib: bo.bib, reason: "Opened a gate" });
  await expect
    .poll(() => standingsIn(stream.latest("standings"))[0])
    .toMatchObject({ name: "Bo Lee", time: "0:34:00" });
  expect(stream.latest("standings")).not.toMatch(/Ada King|Opened a gate/);
  await (await admin.get(made.$("#adjustments a").attr("href"))).submit("Save", { seconds: "-120" });
  await expect.poll(() => standingsIn(stream.latest("standings"))[0].time).toBe("0:33:00");
  await (await admin.get(`${pages}/adjustments`)).submit("Undo");
  await expect.poll(() => standingsIn(stream.latest("standings"))[0].time).toBe("0:35:00");
});

test("splits give each leg's time and place", async () => {
  const { page } = await startResults();
  const splits = await page("/standings/splits");
  expect(splits.text("tbody tr:nth-child(2)")).toContain(
    "★ 0:05:00 (1)0:05:00 (1) 0:15:00 (2)0:20:00 (2) ★ 0:15:00 (1)0:35:00 (2)",
  );
  expect(splits.text("tbody")).not.toContain("Di Moss");
});

test("a player reads their own result in their language, and learns no other name", async () => {
  const { visitor, bo } = await startResults();
  const phone = visitor();
  const result = await phone.get(
    (await phone.get(`/card/${bo.linkKey}`)).$('a[href$="/result"]').attr("href"),
  );
  expect(result.text("#result")).toBe("2 sur 3 Place 1 sur 2 Place en Juniors 4 Points 0:35:00 Temps");
  expect(result.text(".place-chart .place")).toBe("122");
  expect(result.html).not.toMatch(/Ada|Cy Fox/);
  expect((await phone.get(`/card/${bo.id}/result`)).status).toBe(404);
});

test("in any order, the place along the way is by the points gathered so far", async () => {
  const { api, base, at, enter, page } = await startEvent({ course: "ABF", game: { order: "any" } });
  await api.patch(`${base}/checkpoints/${at.B.id}`, { points: 50 });
  const ada = await enter("Ada", undefined, {}, "A5 B20 F25");
  await enter("Bo", undefined, {}, "B4 A22 F30");
  expect((await page(`/standings/players/${ada.id}`)).text(".place-chart .place")).toBe("211");
});

test("public splits and results hide what the standings hide, and end with them", async () => {
  const { api, admin, base, pages, at, ada, publish, visitor } = await startResults();
  await api.patch(`${base}/checkpoints/${at.A.id}`, { name: "Old Mill", clue: "Up" });
  await api.patch(`${base}/players/${ada.id}`, { class: "07700 900123" });
  const address = await publish({ initialsOnly: "yes" });
  const paths = [address, `${address}/splits`, `${address}/players/${ada.id}`];
  for (const path of paths) {
    const { html } = await visitor().get(path);
    expect(html, path).toContain("A. K.");
    expect(html, path).not.toMatch(/Ada King|Harriers|Old Mill|900123/);
  }
  await admin.post(`${pages}/standings/unpublish`);
  for (const path of paths) expect((await visitor().get(path)).status).toBe(404);
});

test("the prize list has each route overall and by class", async () => {
  const prizes = await (await startResults()).page("/print/prizes?top=1");
  const cards = prizes.$(".prizes section").toArray();
  expect(
    cards.map((card) => `${prizes.$(card).find("h3").text()} - ${prizes.$(card).find("th > bdi").text()}`),
  ).toEqual([
    "Long: Overall - Ada King",
    "Long: Juniors - Bo Lee",
    "Long: Open - Ada King",
    "Short: Overall - Di Moss",
    "Short: Juniors - Di Moss",
  ]);
  expect(prizes.text(".prizes")).toContain("Provisional: 1 still on the course");
});

test("the exports carry it all", async () => {
  const { api, admin, base, pages, bo, punch } = await startResults();
  await api.create(`${base}/adjustments`, { player: bo.id, points: -1, reason: "=Litter" });
  await punch(bo, "A40");
  async function linesFor(name: string) {
    const text = await (await admin.fetch(`${pages}/export/${name}.csv`)).text();
    return parse(text, { bom: true, columns: true }).filter(({ Name }) => Name === "Bo Lee");
  }
  expect(await linesFor("results")).toMatchObject([
    {
      Status: "finished",
      Place: "2",
      Route: "Long",
      Class: "Juniors",
      "Class place": "1",
      Laps: "1",
      "Adjusted points": "-1",
    },
  ]);
  expect((await linesFor("splits"))[1]).toMatchObject({
    Checkpoint: "B",
    Leg: "0:15:00",
    "Leg place": "2",
    Split: "0:20:00",
  });
  expect(await linesFor("adjustments")).toMatchObject([{ Points: "-1", Reason: "'=Litter", Who: "admin" }]);
  expect((await linesFor("arrivals"))[1]).toMatchObject({
    Checkpoint: "A",
    Route: "Long",
    "Seen again": expect.stringMatching(/Z$/),
  });
});
