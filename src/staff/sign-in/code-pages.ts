import { ok } from "neverthrow";
import { z } from "zod";
import type { Attempt } from "../../core/records/staff.ts";
import { beside, type Outcome } from "../../core/rules/refusal.ts";
import { explain } from "../../core/wording/reasons.ts";
import type { Context } from "../../web/context.ts";
import { readCookie, writeCookie } from "../../web/cookies.ts";
import { seeOther } from "../../web/redirect.ts";
import { field, withQuery } from "../../web/request.ts";
import type { Access, Handler, Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { ATTEMPT_LASTS_MS, findAttempt, sendAgain } from "./attempts.ts";
import { untilFirstAnswer, whyNoCode } from "./sign-in-codes.ts";

const carried = z.object({ id: z.string(), shown: z.string(), next: z.string().optional() });
type Carried = z.infer<typeof carried>;

export interface Waiting extends Carried {
  attempt: Attempt;
}

/** A page that takes a phone code. The browser carries its attempt in a cookie named after the goal. */
export interface CodePage {
  goal: Attempt["goal"];
  path: string;
  /** Where to begin again. */
  start: string;
}

/** `shown` is how the page names the phone, and `next` is where the right code leads. */
export async function askForCode(
  ctx: Context,
  web: Web,
  page: CodePage,
  { attempt, shown, next }: Omit<Waiting, "id">,
  said?: string,
): Promise<void> {
  const { id, phone, subjectId, proven } = attempt;
  // It outlasts the attempt, so that someone who starts again still lands where they were going.
  writeCookie(ctx, `code-${page.goal}`, { id, shown, next }, 4 * ATTEMPT_LASTS_MS);
  if (proven && phone !== null) await untilFirstAnswer(web, { phone, subjectId });
  seeOther(ctx, page.path, said);
}

export function codePages<Visitor>(
  router: Router,
  web: Web,
  page: CodePage,
  access: Access<Visitor>,
  finish: (ctx: Context, waiting: Waiting, visitor: Visitor) => Promise<Outcome<void>>,
): void {
  const { store, views, clock } = web;

  function whileWaiting(act: typeof finish): Handler<Visitor> {
    return async (ctx, visitor) => {
      const cookie = readCookie(ctx, `code-${page.goal}`, carried);
      const attempt = cookie && (await findAttempt(store, cookie.id, clock()));
      if (!cookie || attempt?.goal !== page.goal) {
        const text = explain({ reason: "signin_over" });
        return seeOther(ctx, withQuery(page.start, { next: cookie?.next }), { text, tone: "warning" });
      }
      const waiting = { ...cookie, attempt };
      const outcome = await act(ctx, waiting, visitor);
      if (outcome.isErr()) await views.page(ctx, "staff/sign-in/code", { page, ...waiting }, outcome.error);
    };
  }

  router.get(
    page.path,
    access,
    whileWaiting(async (ctx, waiting) => {
      const { phone, subjectId, proven } = waiting.attempt;
      const cause =
        proven && phone !== null
          ? await whyNoCode(store, web.site, { phone, subjectId }, clock())
          : undefined;
      return ok(
        await views.page(ctx, "staff/sign-in/code", { page, ...waiting, warning: cause && explain(cause) }),
      );
    }),
  );

  router.post(
    page.path,
    access,
    whileWaiting(async (ctx, waiting, visitor) =>
      (await finish(ctx, waiting, visitor)).mapErr(beside(field(ctx, "recovery") ? "recovery" : "pin")),
    ),
  );

  router.post(
    `${page.path}/again`,
    access,
    whileWaiting(async (ctx, waiting) =>
      (await sendAgain(web, waiting.id, channelOf(ctx))).asyncMap((attempt) =>
        askForCode(ctx, web, page, { ...waiting, attempt }, SLOW_TO_REPLACE),
      ),
    ),
  );
}

export const SLOW_TO_REPLACE =
  "A new code can take 45 seconds, because Vonage must first cancel the last one. If that one comes meanwhile, try it.";

export function channelOf(ctx: Context): Attempt["channel"] {
  return field(ctx, "channel") === "voice" ? "voice" : "sms";
}

/** The page has one form for the phone's code and another for a recovery code. */
export function codeOf(ctx: Context): string {
  return field(ctx, "recovery") || field(ctx, "pin");
}
