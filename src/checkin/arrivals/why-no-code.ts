import type { Reason } from "../../core/wording/reasons.ts";
import { roomUnderCap } from "../../messaging/cost/cap.ts";
import { barOn } from "../../messaging/numbers/known.ts";
import type { Work } from "../../platform/work.ts";
import { planCode } from "./code-plan.ts";
import { needsIntro } from "./player-texts.ts";
import type { Visit } from "./visit.ts";

/** What, if anything, keeps a code from going to this player. */
export async function whyNoCode(work: Work, visit: Visit, again: boolean): Promise<Reason | undefined> {
  const { tx, site } = work;
  const { phone } = visit.player;
  if (phone === null) return "no_phone";
  const bar = await barOn(tx, site, phone);
  if (bar) return bar;
  const room = await roomUnderCap(tx, site, visit.game);
  const steps = planCode(visit, visit.arrival.delivery).steps.length;
  const full = room < steps || (room === steps && (await needsIntro(work, visit, again)));
  return full ? "cap_reached" : undefined;
}
