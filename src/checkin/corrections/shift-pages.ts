import { err, ok } from "neverthrow";
import { readLocalTime } from "../../core/rules/local-time.ts";
import { andThen, type Outcome, problemsIn, type Refusal, refuse } from "../../core/rules/refusal.ts";
import { wholeNumberIn } from "../../core/rules/text.ts";
import { type AtDesk, findDesk, narrow, organiser } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { seeOther } from "../../web/redirect.ts";
import { fieldOrQuery } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { effectsOf } from "./effects-view.ts";
import { planning, REASON_TO_COME } from "./revise.ts";
import { planShift, type Shift, shiftTimes } from "./shift.ts";

const PATH = "/desk/:checkpoint/shift";
const UNITS = { hours: 3600, minutes: 60, seconds: 1 };
const FIELDS = ["way", ...Object.keys(UNITS), "from", "until", "reason"];

const deskOrganiser = narrow(organiser, "organiser", findDesk);

type Form = Record<string, string>;

export function shiftPages(router: Router, web: Web): void {
  router.get(PATH, deskOrganiser, (ctx, desk) => showShift(ctx, web, desk));

  router.post(PATH, deskOrganiser, async (ctx, desk) => {
    const shifted = await andThen(readShift(formOf(ctx), desk), (shift) =>
      shiftTimes(web, desk.staff, desk.checkpoint.id, shift),
    );
    if (shifted.isErr() || !shifted.value.correction) return showShift(ctx, web, desk, problemsIn(shifted));
    seeOther(ctx, `/games/${desk.game.id}/corrections`, "The times are shifted.");
  });
}

function formOf(ctx: Context): Form {
  return Object.fromEntries(FIELDS.map((name) => [name, fieldOrQuery(ctx, name)]));
}

function readShift(form: Form, { game: { timeZone } }: AtDesk): Outcome<Shift> {
  const parts = Object.entries(UNITS).map(([unit, size]) => (wholeNumberIn(form[unit]) ?? 0) * size);
  const size = parts.some((part) => part < 0) ? Number.NaN : parts.reduce((a, b) => a + b);
  const from = readLocalTime(form.from ?? "", timeZone, { field: "from" });
  const until = readLocalTime(form.until ?? "", timeZone, { field: "until" });
  if (from.isErr() || until.isErr()) return err(problemsIn(from, until));
  const seconds = form.way === "earlier" ? -size : size;
  return ok({ seconds, from: from.value, until: until.value, reason: form.reason ?? "" });
}

/** The form and, once it is filled in, what would change. */
async function showShift(ctx: Context, web: Web, desk: AtDesk, refusals?: Refusal[]): Promise<void> {
  const form = formOf(ctx);
  const planned =
    form.way === "" && !refusals
      ? ok(undefined)
      : await andThen(readShift(form, desk), async (shift) =>
          (await planShift(planning(web, desk.staff), desk, { ...shift, reason: REASON_TO_COME })).andThen(
            (plan) => (plan.count > 0 ? ok(plan) : refuse("nothing_to_shift", { field: "from" })),
          ),
        );
  const plan = planned.isOk() ? planned.value : undefined;
  const page = {
    checkpoint: desk.checkpoint,
    form: { ...form, way: form.way || "later" },
    plan,
    effects: plan && (await effectsOf(web.store, desk.game, plan)),
  };
  await web.views.page(ctx, "checkin/corrections/shift", page, planned.isErr() ? planned.error : refusals);
}
