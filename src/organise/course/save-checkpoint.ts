import { ok } from "neverthrow";
import type { Checkpoint } from "../../core/records/games.ts";
import type { Staff } from "../../core/records/staff.ts";
import { type CheckpointSettings, MOST_CHECKPOINTS, withCheckpointSettings } from "../../core/rules/games.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { courseOf, renumber } from "../../platform/look-ups/course.ts";
import { type GameWork, organiseCheckpoint, organiseGame } from "../../platform/organiser-work.ts";
import type { Services } from "../../platform/services.ts";
import { newCheckpoint } from "../games/defaults.ts";
import { describeChanges } from "../games/describe-changes.ts";
import { NO_SIGN, withSign } from "../games/secrets.ts";

/** At the end of the course. */
export function addCheckpoint(
  services: Services,
  staff: Staff,
  gameId: string,
  settings: Partial<CheckpointSettings>,
): Promise<Outcome<Checkpoint>> {
  return organiseGame(services, staff, gameId, async ({ tx, record }) => {
    const course = await courseOf(tx, gameId);
    if (course.length >= MOST_CHECKPOINTS)
      return refuse("course_full", { values: { most: MOST_CHECKPOINTS } });
    const position = (course.at(-1)?.position ?? -1) + 1;
    return withCheckpointSettings(newCheckpoint({ gameId, name: "", position }), settings).asyncMap(
      async (asked) => {
        const checkpoint = await withSign(tx, asked);
        tx.put("checkpoints", checkpoint);
        record("checkpoint_added", { checkpoint });
        return checkpoint;
      },
    );
  });
}

export function updateCheckpoint(
  services: Services,
  staff: Staff,
  checkpointId: string,
  changes: Partial<CheckpointSettings>,
): Promise<Outcome<Checkpoint>> {
  return organiseCheckpoint(services, staff, checkpointId, async (work, before) =>
    withCheckpointSettings(before, changes).asyncMap((asked) => store(work, before, asked)),
  );
}

/** `choices` says, by id, which are to be posts. One that it does not name stays as it is. Gives how many there now are. */
export function choosePosts(
  services: Services,
  staff: Staff,
  gameId: string,
  choices: ReadonlyMap<string, boolean>,
): Promise<Outcome<number>> {
  return organiseGame(services, staff, gameId, async (work) => {
    let posts = 0;
    for (const before of await courseOf(work.tx, gameId)) {
      const unstaffed = choices.get(before.id) ?? before.unstaffed;
      await store(work, before, { ...before, unstaffed });
      posts += Number(unstaffed);
    }
    return ok(posts);
  });
}

async function store(
  { tx, game, record }: GameWork,
  before: Checkpoint,
  asked: Checkpoint,
): Promise<Checkpoint> {
  const checkpoint = await withSign(tx, asked);
  const detail = describeChanges(before, checkpoint, game.timeZone);
  if (detail === "") return before;
  tx.put("checkpoints", checkpoint);
  record("checkpoint_edited", { checkpoint, detail });
  return checkpoint;
}

/** For a sign that has leaked. Its address and word count for nothing from now on, and its arrivals stay. */
export function reissueSign(
  services: Services,
  staff: Staff,
  checkpointId: string,
): Promise<Outcome<Checkpoint>> {
  return organiseCheckpoint(services, staff, checkpointId, async ({ tx, record }, before) => {
    if (!before.unstaffed) return refuse("not_a_post");
    const checkpoint = await withSign(tx, { ...before, ...NO_SIGN });
    tx.put("checkpoints", checkpoint);
    record("sign_reissued", { checkpoint });
    return ok(checkpoint);
  });
}

/** `position` counts from 0. It is a place and not a step, so that a form sent twice moves once. */
export function moveCheckpoint(
  services: Services,
  staff: Staff,
  checkpointId: string,
  position: number,
): Promise<Outcome<Checkpoint>> {
  return organiseCheckpoint(services, staff, checkpointId, async ({ tx, game, record }, checkpoint) => {
    const course = await courseOf(tx, game.id);
    if (!Number.isInteger(position) || position < 0 || position >= course.length) {
      const values = { label: "The place in the course", least: 1, most: course.length };
      return refuse("number_out_of_range", { field: "position", values });
    }
    const from = course.findIndex(({ id }) => id === checkpointId);
    if (from === position) return ok(checkpoint);
    course.splice(position, 0, ...course.splice(from, 1));
    renumber(tx, course);
    record("checkpoint_moved", { checkpoint, detail: `Place: ${from + 1} → ${position + 1}` });
    return ok({ ...checkpoint, position });
  });
}
