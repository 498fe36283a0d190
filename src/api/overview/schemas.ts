import { z } from "zod";
import { CHECKLIST_CODES } from "../../core/rules/checklist.ts";
import { STAGE_REASONS, STAGES } from "../../core/rules/stage.ts";
import { STEP_STATES, type Step } from "../../core/rules/steps.ts";
import { WRAP_UP_CODES } from "../../core/rules/wrap-up.ts";
import { time } from "../fields.ts";

const step = z.object({
  state: z
    .enum(STEP_STATES)
    .describe(
      "`problem` will spoil the game or its results, `todo` is worth doing, and a `note` asks for nothing. What leaves no record is `ready`, or `waiting` for an earlier step.",
    ),
  count: z
    .int()
    .nullable()
    .describe(
      "How many are wrong or, for `checkpoints`, `players`, `safety_contact` and `cost`, how many there are.",
    ),
  ids: z.array(z.string()).describe("The checkpoints at fault for `marshals`, and the routes for `finish`."),
});

export function showStep<Code extends string>({
  code,
  state,
  count,
  about = [],
}: Step<Code>): z.output<typeof step> & { code: Code } {
  return { code, state, count: count ?? null, ids: about.map(({ id }) => id) };
}

export const overviewAnswer = z
  .object({
    stage: z.enum(STAGES),
    reason: z.enum(STAGE_REASONS).describe("Why the game is at that stage."),
    checklist: z
      .array(z.object({ code: z.enum(CHECKLIST_CODES), ...step.shape }))
      .describe("For before the game, the most pressing first. What does not apply is left out."),
    expected: z
      .object({ codes: z.int(), texts: z.int(), lookUps: z.int(), total: z.int(), cap: z.int().nullable() })
      .describe("What the whole game should use, if everyone confirms at the first try."),
    counts: z.object({
      players: z.int().describe("Each is `out`, `home` or `withdrawn`."),
      started: z.int().describe("Seen at least once."),
      out: z.int(),
      home: z.int(),
      withdrawn: z.int(),
      notSeen: z.int().describe("Of those who are out."),
      overdue: z.int().describe("Of those who are out."),
      incidents: z.int().describe("Those that are not closed."),
      silentDesks: z.int().describe("Not heard from for five minutes, though someone may yet come."),
    }),
    silentCheckpoints: z.array(z.string()),
    arrivals: z.object({
      periods: z.array(z.object({ from: time, until: time, arrivals: z.int(), atFinish: z.int() })),
      earlier: z.int().describe("Arrivals so long before the rest that they are in no period."),
      later: z.int(),
    }),
    wrapUp: z
      .array(z.object({ code: z.enum(WRAP_UP_CODES), ...step.shape }))
      .describe("For after the game, in the order to do it."),
  })
  .meta({ title: "Overview" });
