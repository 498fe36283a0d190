import { expect, test } from "vitest";
import { Scoreboards } from "../../src/platform/scoreboard/scoreboards.ts";
import { player } from "../platform/store/rows.ts";
import { open, openWithGame, put, times } from "../platform/store/stores.ts";

async function writerAndScoreboards() {
  const { store, location } = await openWithGame("postgres");
  return { writer: store, boards: new Scoreboards(await open(location)) };
}

test("results hold what another process has just acknowledged", async () => {
  const { writer, boards } = await writerAndScoreboards();
  for (let count = 1; count <= 200; count++) {
    await put(writer, { players: [player(`p${count}`)] });
    expect((await boards.of("g").results()).cards).toHaveLength(count);
  }
});

test("a board in hand follows a change that is too large to be told in detail", async () => {
  const { writer, boards } = await writerAndScoreboards();
  const board = boards.of("g");
  expect((await board.results()).cards).toEqual([]);
  await put(writer, { players: times(2500, (n) => player(`p${n}`)) });
  expect((await board.results()).cards).toHaveLength(2500);
});
