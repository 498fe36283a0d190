import { expect, test } from "vitest";
import { startRace } from "../results/support.ts";

test("a player's page and STATUS count what the standings count, and say why the rest does not", async () => {
  const race = await startRace({ course: (at) => [{}, { closesAt: at(5), clue: "Uphill" }, {}, {}] });
  const ada = await race.addPlayer();
  await race.seen(ada, 0, 4);
  const late = await race.seen(ada, 1, 9);
  await race.seen(ada, 2, 20, { ruling: "rejected" });
  await race.seen(ada, 3, 30, { status: "expired" });
  const phone = await race.linked(ada);
  const progress = () => phone.get(`/verify/${ada.phone.slice(1)}`);

  expect((await progress()).text()).toContain("1 of 4 checkpoints");
  expect((await progress()).text(".stops")).toMatch(
    /A ?Reached at \S+ B ?Reached at \S+ The organiser decides.*Uphill C ?.*does not count\. D ?Not confirmed/,
  );
  await race.reply(ada.phone, "STATUS");
  expect(race.textsTo(ada.phone).at(-1)).toContain("1 of 4 checkpoints. Last: A,");

  await race.admin.post(`${race.base}/review/${late.id}/accept`);
  expect((await progress()).text()).toContain("2 of 4 checkpoints");
});
