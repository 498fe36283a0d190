import { load } from "cheerio";
import { describe, expect, test } from "vitest";
import { newRoute } from "../../src/organise/games/defaults.ts";
import { openRoster } from "../../src/organise/roster/files/open-roster.ts";
import { resultList } from "../../src/results/exports/iof/result-list.ts";
import { startList } from "../../src/results/exports/iof/start-list.ts";
import { eventOf } from "../core/event.ts";
import { MINUTE, startRace } from "./support.ts";

const parsed = (xml) => load(xml, { xml: true });
const all = ($, selector) => $(selector).toArray();
const texts = ($, selector) => all($, selector).map((node) => $(node).text());
const rankingOf = (event, cards, by = "player") => ({
  ...event.contest,
  entrants: event.standings(cards, by).map(({ rank, classRank, place, classPlace, ...entrant }) => entrant),
});
const results = async (event, cards, by = "player") =>
  parsed(await resultList(rankingOf(event, cards, by), 0, by));

/** Each match's children in their order, as "Name attribute text". */
function outlines($, selector) {
  const line = (node) =>
    [node.name, ...Object.values(node.attribs), $(node).text()].join(" ").replace(/\s+/g, " ").trim();
  return all($, selector).map((node) => $(node).children().toArray().map(line));
}

async function splitsOf(stops, punches, rules = {}) {
  const event = eventOf(stops, rules);
  const [result] = outlines(await results(event, [event.run(punches)]), "Result");
  return result.flatMap((line) => (line.startsWith("SplitTime ") ? line.slice(10) : [])).join(", ");
}

describe("the result list", () => {
  test("has places, times and splits in the standard's order, with the game's offset", async () => {
    const event = eventOf("SABF", { timeZone: "Asia/Kolkata" });
    const ada = event.run("S0 A10 B20 F30", { name: "Ada Quill", bib: "7", club: "Harriers" });
    const $ = await results(event, [
      event.run("S0 A9 B21 F31", { adjustments: [{ seconds: 30 }] }),
      ada,
      event.run("S0 A5 B6 F30", { bib: "8" }),
      event.run("S0 Z4 B8 F12"),
    ]);
    expect($("ResultList").attr()).toMatchObject({
      xmlns: "http://www.orienteering.org/datastandard/3.0",
      iofVersion: "3.0",
      status: "Snapshot",
    });
    expect(outlines($, "Event")).toEqual([["Name Event", "StartTime 1970-01-01 05:30:00+05:30"]]);
    expect(outlines($, "PersonResult:has(Organisation)")).toEqual([
      [
        `EntryId ${ada.player.id}`,
        "Person Quill Ada",
        "Organisation Harriers",
        expect.stringMatching(/^Result/),
      ],
    ]);
    expect(outlines($, "PersonResult:has(Organisation) Result")).toEqual([
      [
        "BibNumber 7",
        "StartTime 1970-01-01T05:30:00+05:30",
        "FinishTime 1970-01-01T06:00:00+05:30",
        "Time 1800",
        "TimeBehind 0",
        "Position 1",
        "Status OK",
        "SplitTime A 600",
        "SplitTime B 1200",
      ],
    ]);
    expect(texts($, "Position")).toEqual(["1", "1", "3"]);
    expect(texts($, "TimeBehind")).toEqual(["0", "0", "90"]);
    expect(outlines($, "Result")[3].slice(2)).toEqual([
      "Time 720",
      "Status MissingPunch",
      "SplitTime Missing A",
      "SplitTime B 480",
      "SplitTime Additional Z 240",
    ]);
  });

  test.each([
    ["S0 A10 F20", {}, "OK", "OK"],
    ["S0 A10 F20", { status: "nc" }, "NotCompeting", "NotCompeting"],
    ["S0 A10", {}, "Active", "DidNotFinish"],
    ["S0 F20", {}, "MissingPunch", "MissingPunch"],
    ["S0 A10 F90", {}, "OverTime", "OverTime"],
    ["S0 A10", { withdrawn: true }, "DidNotFinish", "DidNotFinish"],
    ["", {}, "Inactive", "DidNotStart"],
    ["S0 A10 F20", { status: "dsq" }, "Disqualified", "Disqualified"],
    ["", { withdrawn: true }, "DidNotStart", "DidNotStart"],
  ])("%j with %j is %s, and %s once the game is over", async (punches, entry, during, after) => {
    for (const [finishedAt, list, status] of [
      [null, "Snapshot", during],
      [1, "Complete", after],
    ]) {
      const event = eventOf("SAF", { timeLimitMinutes: 60, overTimeMinutes: 0, finishedAt });
      const $ = await results(event, [event.run(punches, entry)]);
      expect([$("ResultList").attr("status"), $("Status").text()]).toEqual([list, status]);
      expect(texts($, "Position")).toEqual(status === "OK" ? ["1"] : []);
      expect($("Result > Time").length).toBe(Number(punches.includes("F")));
    }
  });

  test.each([
    ["SABF", "", {}, "Missing A, Missing B"],
    ["SABF", "S0 B1 A2 F3", { revisitSeconds: null }, "A 120, Missing B, Additional B 60"],
    ["SABF", "S0 A1? B2~ F3", {}, "Missing A, Missing B"],
    ["SXAXF", "S0 X1 A3 X5 F7", {}, "X 60, A 180, X 300"],
    ["AB", "A1 B2", {}, "A 60, B 120"],
    ["SabcDF", "S0 c1 a2 F3", { order: "any" }, "c 60, a 120, Missing D"],
    ["SAF", "S0 A1 F2 A4 F6", { laps: 2 }, "A 60, F 120, A 240"],
    ["SAF", "S0 A1 F2", { laps: 3 }, "A 60, F 120, Missing A, Missing F, Missing A"],
    ["SAF", "S0 A1 F2 A4 F6 A8", { laps: 0 }, "A 60, F 120, A 240, Additional A 480"],
  ])("on %s, %j with %j has the splits %s", async (stops, punches, rules, splits) => {
    expect(await splitsOf(stops, punches, rules)).toBe(splits);
  });

  test("a score event has points and penalties, and time behind only on equal points", async () => {
    const rules = { order: "any", timeLimitMinutes: 60, penaltyPerMinute: 2 };
    const event = eventOf("SabF", rules, {
      a: { points: 30 },
      b: { points: 10 },
      S: { points: 0 },
      F: { points: 0 },
    });
    const $ = await results(event, [event.run("S0 a5 F20"), event.run("S0 b5 a9 F62")]);
    expect(outlines($, "Result").map((lines) => lines.slice(2, -1))).toEqual([
      [
        "Time 3720",
        "TimeBehind 0",
        "Position 1",
        "Status OK",
        "Score Score 36",
        "Score Penalty 4",
        "SplitTime b 300",
      ],
      ["Time 1200", "Position 2", "Status OK", "Score Score 30"],
    ]);
  });

  test("open laps are counted", async () => {
    const event = eventOf("SAF", { laps: 0 });
    const $ = await results(event, [event.run("S0 A1 F2"), event.run("S0 A1 F2 A4 F6")]);
    expect(texts($, "Score[type=Laps]")).toEqual(["2", "1"]);
    expect(texts($, "Result > Time")).toEqual(["360", "120"]);
  });

  test("each class on each route has a name and places of its own", async () => {
    const event = eventOf("SF");
    const $ = await results(event, [
      event.run("S0 F1", { class: "Juniors", classKey: "juniors" }),
      event.run("S0 F2", { class: "Route", classKey: "route" }),
      event.run("S0 F3"),
      event.run("S0 F4", { class: "JUNIORS", classKey: "juniors" }),
      event.run("S0 Z1 F5", { class: "Juniors", classKey: "juniors", routeId: null }),
      event.run("S0 Z1 F6", { routeId: null }),
    ]);
    const told = (node) =>
      ["Class > Name", "Course > Name", "Position"].map((part) => $(node).find(part).text());
    expect(all($, "ClassResult").map(told)).toEqual([
      ["Juniors (Route)", "Route", "12"],
      ["Route (Route)", "Route", "1"],
      ["Route (no class)", "Route", "1"],
      ["Juniors (Whole course)", "", "1"],
      ["Whole course", "", "1"],
    ]);
  });

  test("by team, each member has their own run and the team's result", async () => {
    const event = eventOf("SAF", { teamRule: "all" });
    const foxes = { team: "Foxes", teamKey: "foxes", club: "Harriers" };
    const cards = [
      event.run("S0 A1 F2", { ...foxes, bib: "1" }),
      event.run("S0 A3 F5", { ...foxes, bib: "2" }),
      event.run("S0 A1 F4", { name: "Cy Adler" }),
    ];
    const $ = await results(event, cards, "team");
    expect(
      outlines($, "TeamResult").map((lines) => lines.map((line) => line.replace(/^TeamMemberResult.*/, "…"))),
    ).toEqual([
      ["Name Cy Adler", "…"],
      ["Name Foxes", "Organisation Harriers", "…", "…"],
    ]);
    expect(outlines($, "Result")[1].filter((line) => !/^(Start|Finish)Time/.test(line))).toEqual([
      "Leg 1",
      "LegOrder 1",
      "BibNumber 1",
      "Time 120",
      "Status OK",
      "OverallResult 300 60 2 OK",
      "SplitTime A 60",
    ]);
    expect(outlines($, "OverallResult")[2]).toEqual(["Time 300", "TimeBehind 60", "Position 2", "Status OK"]);
  });
});

test.each([
  ["Ada Mary Quill", "Quill", "Ada Mary"],
  ["Jan van der Berg", "van der Berg", "Jan"],
  ["Okafor, Ben", "Okafor", "Ben"],
  ["李明", "李明", ""],
])("%s has the family name %s", async (name, family, given) => {
  const event = eventOf("F");
  const $ = parsed(await startList(rankingOf(event, [event.run("", { name })]), 0));
  expect(outlines($, "Person > Name")).toEqual([[`Family ${family}`, `Given ${given}`.trim()]]);
});

describe("the downloads", () => {
  const FILES = ["results", "teams", "start-list"];
  const download = (race, name, agent = race.admin) => agent.fetch(`${race.base}/export/${name}.xml`);

  test("are linked, and are for organisers alone", async () => {
    const race = await startRace({ game: { name: "Été 26", startsAt: null } });
    const page = await race.admin.get(`${race.base}/print`);
    const marshal = await race.addMarshal("sam");
    for (const name of FILES) {
      expect(page.$(`a[href="${race.base}/export/${name}.xml"]`)).toHaveLength(1);
      expect((await download(race, name, marshal)).status).toBe(403);
      const response = await download(race, name);
      expect(response.headers.get("content-type")).toMatch(/^(application|text)\/xml/);
      expect(response.headers.get("content-disposition")).toBe(`attachment; filename="ete-26-${name}.xml"`);
      expect(outlines(parsed(await response.text()), "ResultList, StartList")).toEqual([["Event Été 26"]]);
    }
  });

  test("keep text as text, and hold nothing private", async () => {
    const race = await startRace({ course: [{ name: "<A>\uffff" }, {}] });
    const added = await race.addPlayer({ name: "Ada </Given>&amp; Quill", team: "Ring 07700 900555" });
    const secrets = { emergencyName: "Mo Reed", emergencyPhone: "+447700900777", notes: "Asthma" };
    await race.put("players", { ...added, ...secrets, bib: "07700900666", club: "H\u0001arriers" });
    for (const name of FILES) {
      const xml = await (await download(race, name)).text();
      expect(texts(parsed(xml), "Given, Organisation > Name")).toEqual(
        expect.arrayContaining(["Ada </Given>&amp;", "Harriers"]),
      );
      expect(xml).not.toMatch(/7700|Mo Reed|Asthma|\uffff|<A>/);
      expect(xml).not.toContain(added.linkKey);
    }
  });

  test("the start list is in order of start, and reads back as a roster", async () => {
    const race = await startRace({ game: { timeZone: "Europe/London", startsAt: null } });
    const ten = Date.parse("2026-06-13T09:00Z");
    const checkpointIds = race.stops.map(({ id }) => id);
    const long = await race.put(
      "routes",
      newRoute({ gameId: race.game.id, name: "Long", checkpointIds, startsAt: ten }),
    );
    const juniors = { class: "Juniors", classKey: "juniors" };
    for (const [name, more] of [
      ["Okafor, Ben", { ...juniors, routeId: long.id, startsAt: ten + MINUTE, club: "Fell & Dale" }],
      ["Ada Quill", { ...juniors, routeId: long.id, team: "Foxes" }],
      ["Zoë", juniors],
      ["Cy Adler", {}],
    ])
      await race.put("players", { ...(await race.addPlayer({ name })), ...more });

    const xml = await (await download(race, "start-list")).text();
    const $ = parsed(xml);
    const names = (selector) => outlines($, selector)[0].map((line) => line.split(" ")[0]);
    expect(names("ClassStart")).toEqual(["Class", "Course", "PersonStart", "PersonStart"]);
    expect(names("PersonStart:has(Organisation)")).toEqual([
      "EntryId",
      "Person",
      "Organisation",
      "Start",
      "Extensions",
    ]);
    expect(names("Start")).toEqual(["BibNumber", "StartTime"]);
    const [sheet] = (await openRoster(Buffer.from(xml), "GB"))._unsafeUnwrap().sheets;
    expect(sheet.rows.map(({ cells }) => cells.join("|"))).toEqual([
      "Ada Quill||2|Foxes|Juniors|Long||2026-06-13T10:00:00+01:00",
      "Okafor, Ben||1||Juniors|Long|Fell & Dale|2026-06-13T10:01:00+01:00",
      "Zoë||3||Juniors",
      "Cy Adler||4",
    ]);
  });
});
