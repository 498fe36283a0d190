import { ok, safeTry } from "neverthrow";
import { phoneEnding } from "../../core/rules/accounts.ts";
import type { Outcome } from "../../core/rules/refusal.ts";
import { tidy } from "../../core/rules/text.ts";
import { hasOrganiser } from "../../platform/look-ups/staff.ts";
import { anyone } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { seeOther } from "../../web/redirect.ts";
import { field, fields, ownPath, query } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { identifyPhone } from "../identify.ts";
import { checkPassword } from "../passwords/check-password.ts";
import { beginByPhone } from "./attempts.ts";
import { guesserOf, welcome } from "./browser-access.ts";
import { askForCode, type CodePage, codeOf, codePages } from "./code-pages.ts";
import { finishSignIn } from "./finish-attempt.ts";
import { beginSecondFactor } from "./second-factor.ts";

const SIGN_IN: CodePage = { goal: "browser", path: "/login/code", start: "/login" };
const RECOVERY_CODE_USED = "That recovery code is now used up. Your account page counts the rest.";

export function signInPages(router: Router, web: Web): void {
  const { views, store } = web;

  router.get("/login", anyone, async (ctx) => {
    await views.page(ctx, "staff/sign-in/login", {
      form: { next: query(ctx, "next") },
      needsSetup: !(await hasOrganiser(store)),
    });
  });

  for (const [path, begin] of [
    ["/login", byPassword],
    ["/login/phone", byPhone],
  ] as const) {
    router.post(path, anyone, async (ctx) => {
      const begun = await begin(ctx, web, ownPath(field(ctx, "next")));
      const form = fields(ctx, "username", "phone", "next");
      if (begun.isErr()) await views.page(ctx, "staff/sign-in/login", { form }, begun.error);
    });
  }

  codePages(router, web, SIGN_IN, anyone, async (ctx, { attempt, next }) =>
    (await finishSignIn(web, attempt, codeOf(ctx), ctx.ip)).asyncMap(async (staff) => {
      await welcome(ctx, staff);
      seeOther(ctx, next ?? "/", field(ctx, "recovery") && RECOVERY_CODE_USED);
    }),
  );
}

async function byPassword(ctx: Context, web: Web, next: string | undefined): Promise<Outcome<void>> {
  const credentials = { identifier: field(ctx, "username"), password: field(ctx, "password") };
  return safeTry(async function* () {
    const staff = yield* await checkPassword(web, { ...credentials, ...guesserOf(ctx) });
    if (staff.phone === null) {
      await welcome(ctx, staff);
      return ok(seeOther(ctx, next ?? "/"));
    }
    const attempt = yield* await beginSecondFactor(web, "browser", staff, staff.username);
    const shown = `your ${phoneEnding(staff.phone)}`;
    return ok(await askForCode(ctx, web, SIGN_IN, { attempt, shown, next }));
  });
}

async function byPhone(ctx: Context, web: Web, next: string | undefined): Promise<Outcome<void>> {
  // As typed, since the country that it was read in could tell that it is known.
  const shown = tidy(field(ctx, "phone"));
  return safeTry(async function* () {
    const identified = yield* await identifyPhone(web, shown);
    const attempt = yield* await beginByPhone(web, "browser", identified, ctx.ip);
    return ok(await askForCode(ctx, web, SIGN_IN, { attempt, shown, next }));
  });
}
