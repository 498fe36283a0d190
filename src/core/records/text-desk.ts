import { z } from "zod";
import { id, instant, optional } from "./fields.ts";
import { table } from "./table.ts";

/** What the desk by text remembers between a marshal's texts. The id is the marshal's. */
export const textDesk = z.object({
  id,
  /** When their last AT was sent, and where they were until then, since texts may overtake each other. */
  movedAt: optional(instant),
  movedFromId: optional(id),
  /** Lists of bibs that wait for them to say where they are. */
  held: z.array(z.object({ verb: z.enum(["tap", "seen", "undo"]), list: z.string(), sentAt: instant })),
});
export type TextDesk = z.infer<typeof textDesk>;

/** An arrival whose outcome a marshal who texted it in has yet to be told. */
export const awaitedArrival = z.object({ id, gameId: id, staffId: id, arrivalId: id });

export const textDeskTables = {
  textDesks: table(textDesk),
  awaitedArrivals: table(awaitedArrival, { on: ["staffId"] }, { on: ["gameId"] }),
};
