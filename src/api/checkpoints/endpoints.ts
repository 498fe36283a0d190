import { err, ok } from "neverthrow";
import type { z } from "zod";
import type { Checkpoint } from "../../core/records/games.ts";
import { withCheckpointSettings } from "../../core/rules/games.ts";
import { problemsIn, type Refusal } from "../../core/rules/refusal.ts";
import { removeCheckpoint } from "../../organise/course/remove-checkpoint.ts";
import {
  addCheckpoint,
  moveCheckpoint,
  reissueSign,
  updateCheckpoint,
} from "../../organise/course/save-checkpoint.ts";
import { newCheckpoint as blankCheckpoint } from "../../organise/games/defaults.ts";
import { placeCheckpoint } from "../../safety/map/place-checkpoint.ts";
import { gameOrganiser, gameStaff, type InGame } from "../../web/access.ts";
import { withCheckpoint } from "../../web/record-access.ts";
import type { Web } from "../../web/web.ts";
import type { Endpoints } from "../endpoints.ts";
import { nothing } from "../fields.ts";
import { courseQuery, pageCourse } from "./list-course.ts";
import {
  checkpointAnswer,
  checkpointChanges,
  checkpointList,
  newCheckpoint,
  newPosition,
  showCheckpoint,
} from "./schemas.ts";

const ALL = "/api/games/:game/checkpoints";
const ONE = `${ALL}/:checkpoint`;
const REFUSALS = [
  "name_missing",
  "too_long",
  "number_out_of_range",
  "year_out_of_range",
  "closes_before_opening",
  "most_below_least",
  "position_half_given",
  "position_out_of_range",
  "answers_missing",
  "too_many_answers",
  "radius_needs_position",
] as const;

export function checkpointEndpoints(api: Endpoints, web: Web): void {
  api.get(
    ALL,
    {
      id: "listCheckpoints",
      summary: "List checkpoints, in course order",
      access: gameStaff,
      input: courseQuery,
      answer: checkpointList,
      refusals: ["cursor_stale"],
    },
    async (visitor, query) =>
      pageCourse(visitor.course, query).map(({ items, next }) => ({
        items: items.map((each) => showCheckpoint(web.site, each, visitor)),
        next,
      })),
  );

  api.create(
    ALL,
    {
      id: "createCheckpoint",
      summary: "Add a checkpoint at the end of the course",
      access: gameOrganiser,
      input: newCheckpoint,
      answer: checkpointAnswer,
      refusals: [...REFUSALS, "course_full"],
      problemsWith: (fields, { game }) =>
        problemsIn(
          withCheckpointSettings(blankCheckpoint({ gameId: game.id, name: "", position: 0 }), fields),
        ),
    },
    async (visitor, input) =>
      (await addCheckpoint(web, visitor.staff, visitor.game.id, input)).map((added) =>
        showCheckpoint(web.site, added, visitor),
      ),
  );

  api.get(
    ONE,
    {
      id: "readCheckpoint",
      summary: "Read a checkpoint",
      access: withCheckpoint(gameStaff),
      input: nothing,
      answer: checkpointAnswer,
    },
    async (visitor) => ok(showCheckpoint(web.site, visitor.checkpoint, visitor)),
  );

  api.patch(
    ONE,
    {
      id: "updateCheckpoint",
      summary: "Change or move a checkpoint",
      access: withCheckpoint(gameOrganiser),
      input: checkpointChanges,
      answer: checkpointAnswer,
      refusals: REFUSALS,
      problemsWith: changeProblems,
    },
    async (visitor, changes) => {
      // Changing and moving are two steps, and neither should be taken if the other would be refused.
      const problems = changeProblems(changes, visitor);
      if (problems.length > 0) return err(problems);
      const { staff, checkpoint } = visitor;
      let saved = await updateCheckpoint(web, staff, checkpoint.id, changes);
      if (saved.isOk() && changes.position !== undefined)
        saved = await moveCheckpoint(web, staff, checkpoint.id, changes.position - 1);
      return saved.map((after) => showCheckpoint(web.site, after, visitor));
    },
  );

  api.post(
    `${ONE}/position`,
    {
      id: "placeCheckpoint",
      summary: "Say where a checkpoint is",
      description: "A marshal may do this for their own checkpoints.",
      access: withCheckpoint(gameStaff),
      input: newPosition,
      answer: checkpointAnswer,
      refusals: [
        "not_your_checkpoint",
        "position_half_given",
        "position_out_of_range",
        "radius_needs_position",
      ],
    },
    async (visitor, coordinates) =>
      (await placeCheckpoint(web, visitor.staff, visitor.checkpoint.id, coordinates)).map((placed) =>
        showCheckpoint(web.site, placed, visitor),
      ),
  );

  api.post(
    `${ONE}/sign`,
    {
      id: "reissueSign",
      summary: "Replace a post's address and word",
      access: withCheckpoint(gameOrganiser),
      input: nothing,
      answer: checkpointAnswer,
      refusals: ["not_a_post"],
    },
    async (visitor) =>
      (await reissueSign(web, visitor.staff, visitor.checkpoint.id)).map((post) =>
        showCheckpoint(web.site, post, visitor),
      ),
  );

  api.delete(
    ONE,
    {
      id: "deleteCheckpoint",
      summary: "Remove a checkpoint and its arrivals",
      access: withCheckpoint(gameOrganiser),
      refusals: ["checkpoint_in_use"],
    },
    ({ staff, checkpoint }) => removeCheckpoint(web, staff, checkpoint.id),
  );
}

function changeProblems(
  { position = 1, ...settings }: z.output<typeof checkpointChanges>,
  { course, checkpoint }: InGame & { checkpoint: Checkpoint },
): Refusal[] {
  const problems = problemsIn(withCheckpointSettings(checkpoint, settings));
  if (position >= 1 && position <= course.length) return problems;
  const values = { label: "The position", least: 1, most: course.length };
  return [...problems, { reason: "number_out_of_range", field: "position", values }];
}
