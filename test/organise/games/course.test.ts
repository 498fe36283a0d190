import { expect, test } from "vitest";
import { STORE_KINDS } from "../../support/postgres.ts";
import { problemsOn, startGame } from "./support.ts";

test("a checkpoint needs only a name, and every setting can be changed and cleared", async () => {
  const app = await startGame();
  await (await app.open("/course")).submit("Add checkpoint", { name: "Mill" });
  const [, mill] = await app.course();
  expect(mill).toMatchObject({ name: "Mill", position: 1, points: 1, required: true, clue: null });

  const edit = async (typed) => {
    await (await app.open(`/course/${mill.id}`)).submit("Save", typed);
    return (await app.course())[1];
  };
  const changed = await edit({
    points: "0",
    required: undefined,
    opensAt: "2027-05-30T23:30",
    closesAt: "2027-05-31T00:30",
    minMinutes: "0",
    maxMinutes: "40",
    clue: " Over the hill\r\nand far away ",
  });
  expect(changed).toMatchObject({
    points: 0,
    required: false,
    opensAt: Date.parse("2027-05-30T22:30Z"),
    closesAt: Date.parse("2027-05-30T23:30Z"),
    minMinutes: 0,
    maxMinutes: 40,
    clue: "Over the hill\nand far away",
  });
  expect(await edit({})).toEqual(changed);
  const cleared = {
    points: "",
    required: "yes",
    opensAt: "",
    closesAt: "",
    minMinutes: "",
    maxMinutes: "",
    clue: "",
  };
  expect(await edit(cleared)).toEqual(mill);
  expect((await app.open("/activity")).text("tbody")).toContain("Points: 1 → 0; Required: yes → no");
});

test.each([
  [
    { name: "", points: "1.5", opensAt: "noon", clue: "x".repeat(501) },
    ["#name", "#points", "#clue", "#opensAt"],
  ],
  [{ name: "A", opensAt: "2027-05-30T10:00", closesAt: "2027-05-30T10:00" }, ["#closesAt"]],
  [{ name: "A", points: "-1", minMinutes: "9", maxMinutes: "8" }, ["#points", "#maxMinutes"]],
])("a checkpoint is refused with all of its problems: %#", async (typed, problems) => {
  const app = await startGame();
  const page = await (await app.open("/course")).submit("Add checkpoint", typed);
  expect(problemsOn(page)).toEqual(problems);
  expect(page.$("details[open] #name").val()).toBe(typed.name);
  expect(await app.course()).toHaveLength(1);
});

test("a move that is sent twice moves once, and none leaves the course", async () => {
  const app = await startGame();
  await app.addCheckpoint({ name: "B" });
  const last = await app.addCheckpoint({ name: "C" });
  const page = await app.open("/course");
  await page.submit("↑", {}, ".entries li:last-child");
  await page.submit("↑", {}, ".entries li:last-child");
  for (const place of ["0", "4", "x"])
    expect((await app.admin.post(`${app.base}/course/${last.id}/move`, { place })).status).toBe(422);
  expect((await app.course()).map(({ position, name }) => `${position} ${name}`)).toEqual([
    "0 Checkpoint 1",
    "1 C",
    "2 B",
  ]);
});

test.each(STORE_KINDS)(
  "removing a checkpoint says what goes with it, and takes just that, on %s",
  async (kind) => {
    const app = await startGame({ kind });
    const mill = await app.addCheckpoint({ name: "Mill" });
    const marshal = await app.addMarshal("mo", [app.checkpoint, mill]);
    const [ada, bo] = [await app.addPlayer(), await app.addPlayer()];
    await app.tap(ada);
    await app.witness(bo);
    await app.witness(bo, mill);

    const asked = await app.open(`/course/${app.checkpoint.id}/remove`);
    expect(asked.text("main")).toMatch(/removes its 2 arrivals.*its marshal, mo/);
    await asked.submit("Remove");
    expect(await app.course()).toMatchObject([{ name: "Mill", position: 0 }]);
    expect(await app.store.find("arrivals", {})).toMatchObject([{ checkpointId: mill.id }]);
    expect(await app.store.find("verifications", {})).toMatchObject([{ state: "retired" }]);
    expect((await app.store.get("staff", marshal.staff.id)).checkpointIds).toEqual([mill.id]);
    expect((await app.open(`/activity?checkpoint=${app.checkpoint.id}`)).text("#filtered")).toContain(
      "Checkpoint 1",
    );
  },
);

test("the standings follow a course that is edited in mid-game", async () => {
  const app = await startGame();
  const mill = await app.addCheckpoint({ name: "Mill" });
  const ada = await app.addPlayer();
  await app.witness(ada);
  app.advance(60_000);
  await app.witness(ada, mill);
  const standing = async () => (await app.admin.json("GET", `/api${app.base}/standings`)).body.items[0];
  expect(await standing()).toMatchObject({ points: 2, finished: true });

  await (await app.open(`/course/${mill.id}`)).submit("Save", { points: "5" });
  expect(await standing()).toMatchObject({ points: 6, finished: true });
  await app.admin.post(`${app.base}/course/${mill.id}/move`, { place: 1 });
  expect(await standing()).toMatchObject({ points: 5, missed: [app.checkpoint.id] });
  await app.admin.post(`${app.base}/course/${app.checkpoint.id}/remove`);
  expect(await standing()).toMatchObject({ points: 5, finished: true });
  await app.admin.post(`${app.base}/reset`);
  expect(await standing()).toMatchObject({ points: 0, finished: false });
});

test("signs are chosen for many checkpoints at once, and one added meanwhile is left alone", async () => {
  const app = await startGame();
  const ford = await app.addCheckpoint({ name: "Ford" });
  await app.addCheckpoint({ name: "Hall", kind: "finish" });
  const posts = async () => (await app.course()).flatMap(({ name, unstaffed }) => (unstaffed ? name : []));
  const done = await (await app.open("/posts")).submit("Use signs at all but");
  expect(done.text(".notice")).toContain("2 checkpoints have a sign.");
  expect((await app.course()).map(({ postKey }) => postKey !== null)).toEqual([true, true, false]);

  const form = await app.open("/posts");
  await app.admin.json("POST", `/api${app.base}/checkpoints`, { name: "Gate", unstaffed: true });
  await form.submit("Save", { post: ford.id });
  expect(await posts()).toEqual(["Ford", "Gate"]);
});
