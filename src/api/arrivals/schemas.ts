import { z } from "zod";
import { type Arrival, arrival, via } from "../../core/records/arrivals.ts";
import { DELIVERIES, delivery } from "../../core/records/fields.ts";
import type { Game } from "../../core/records/games.ts";
import { FLAGS, type Flag } from "../../core/rules/flags.ts";
import { isoTime } from "../../core/rules/time.ts";
import { instant, oneOf, text, textOrNumber, time, timeOrNull } from "../fields.ts";
import { listOf } from "../paging.ts";

const A_KEY = "from 1 to 200 characters long";

export const newArrival = z.strictObject({
  checkpoint: text.describe("The checkpoint's id."),
  player: text.nullish().describe("The player's id. Give this or `bib`."),
  bib: textOrNumber.nullish(),
  delivery: oneOf([...DELIVERIES, "witnessed"])
    .nullish()
    .describe("By default, whichever the player had last time."),
  arrivedAt: instant
    .nullish()
    .describe(
      "By default, now. Two minutes ago or more, it is recorded as witnessed with the reason `offline`.",
    ),
  reason: text.nullish().describe("Needed with `witnessed`."),
  key: text
    .min(1, A_KEY)
    .max(200, A_KEY)
    .nullish()
    .describe("A repeated key gets the first answer and changes nothing."),
});

export const arrivalAnswer = z
  .object({
    id: z.string(),
    player: z.string(),
    checkpoint: z.string(),
    status: arrival.shape.status,
    arrivedAt: time,
    confirmedAt: time.nullable(),
    via: via.nullable(),
    flags: z.array(z.enum(FLAGS)),
    delivery,
    reason: z.string().nullable().describe("Why it was witnessed."),
    problem: z.string().nullable().describe("Why it has no working code, such as `no_phone`."),
  })
  .meta({ title: "Arrival" });
export type ArrivalAnswer = z.output<typeof arrivalAnswer>;

export const arrivalList = listOf(arrivalAnswer);

export function showArrival(
  arrival: Arrival,
  flags: ReadonlyMap<string, Flag[]>,
  { timeZone }: Game,
): ArrivalAnswer {
  const { id, status, via, delivery, reason, problem } = arrival;
  return {
    id,
    player: arrival.playerId,
    checkpoint: arrival.checkpointId,
    status,
    arrivedAt: isoTime(arrival.arrivedAt, timeZone),
    confirmedAt: timeOrNull(arrival.confirmedAt, timeZone),
    via,
    flags: flags.get(id) ?? [],
    delivery,
    reason,
    problem,
  };
}
