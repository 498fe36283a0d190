import { expect, test } from "vitest";
import { recordActivity } from "../../src/platform/record-activity.ts";
import { startRace } from "./support.ts";

const SHEETS = ["results", "teams", "arrivals", "activity"];

test("each export is a UTF-8 download in which no cell runs as a formula", async () => {
  const race = await startRace({
    game: { name: 'Été "26"/../x' },
    course: [{ name: "@SUM(A1)" }, { name: "-2+3" }],
  });
  const player = await race.addPlayer({ name: "=1+1", team: '+Zoë, "Z"', bib: "=A1" });
  await race.admin.post(`/desk/${race.stops[0].id}/players/${player.id}/witness`, { reason: "=cmd()" });
  for (const name of SHEETS) {
    const response = await race.admin.fetch(`${race.base}/export/${name}.csv`);
    expect(response.headers.get("content-type")).toBe("text/csv; charset=utf-8");
    expect(response.headers.get("content-disposition")).toBe(`attachment; filename="ete-26-x-${name}.csv"`);
    expect(Buffer.from(await response.arrayBuffer()).toString("hex", 0, 3)).toBe("efbbbf");
    const cells = (await race.csv(name)).flatMap((row) => Object.entries(row).flat());
    expect(cells).toContain("'=1+1");
    expect(cells.filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
  }
  expect(await race.csv("arrivals")).toMatchObject([
    { Team: `'+Zoë, "Z"`, Via: "witnessed", Marshal: "admin", Counts: "yes", Practice: "yes" },
  ]);
});

test("an empty game exports its headings", async () => {
  const race = await startRace();
  const response = await race.admin.fetch(`${race.base}/export/teams.csv`);
  expect(await response.text()).toMatch(/^Rank,Team,Players,[^\n]*3\. C: split,Status,[^\n]*\r\n$/);
});

test("a long activity record is exported whole and in order", async () => {
  const race = await startRace();
  const details = Array.from({ length: 1000 }, (_, n) => String(n));
  await race.store.transact(async (tx) => {
    for (const detail of details)
      recordActivity(tx, { action: "tapped", actor: "mo", at: 0, gameId: race.game.id, detail });
  });
  expect((await race.csv("activity")).map(({ Detail }) => Detail)).toEqual(details);
});
