import { err, ok } from "neverthrow";
import { phoneEnding } from "../../core/rules/accounts.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { tidy } from "../../core/rules/text.ts";
import { anyone, narrow } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { sameSecret } from "../../web/cookies.ts";
import { seeOther } from "../../web/redirect.ts";
import { field, fields, ownPath, query } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { checkPassword } from "../passwords/check-password.ts";
import { hasOrganiser, setUpOrganiser, setupKey } from "../sign-up/first-organiser.ts";
import { beginByPhone } from "./attempts.ts";
import { guesserOf, welcome } from "./browser-access.ts";
import { askForCode, type CodePage, codeOf, codePages } from "./code-pages.ts";
import { finishSignIn } from "./finish-attempt.ts";
import { identifyPhone } from "./identify.ts";
import { beginSecondFactor } from "./second-factor.ts";

const SIGN_IN: CodePage = { goal: "browser", path: "/login/code", start: "/login" };

const setupLinkHolder = narrow(anyone, "holder of a link", async (ctx, { store, site }) =>
  sameSecret(ctx.params.key ?? "", setupKey(site.secret)) && !(await hasOrganiser(store))
    ? ok(undefined)
    : refuse("setup_link_used"),
);

export function signInPages(router: Router, web: Web): void {
  const { views, store } = web;

  router.get("/login", anyone, async (ctx) => {
    await views.page(ctx, "staff/login", {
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
      if (begun.isErr()) await views.refusedPage(ctx, "staff/login", begun.error, { form });
    });
  }

  codePages(router, web, SIGN_IN, anyone, async (ctx, { attempt, next }) => {
    const finished = await finishSignIn(web, attempt, codeOf(ctx), ctx.ip);
    if (finished.isErr()) return err(finished.error);
    await welcome(ctx, finished.value);
    const said =
      field(ctx, "recovery") && "That recovery code is now used up. Your account page counts the rest.";
    return ok(seeOther(ctx, next ?? "/", said));
  });

  router.get("/setup/:key", setupLinkHolder, (ctx) =>
    views.page(ctx, "staff/setup", { form: { username: "admin" } }),
  );

  router.post("/setup/:key", setupLinkHolder, async (ctx) => {
    const created = await setUpOrganiser(store, field(ctx, "username"), field(ctx, "password"));
    if (created.isErr())
      return views.refusedPage(ctx, "staff/setup", created.error, { form: fields(ctx, "username") });
    await welcome(ctx, created.value);
    seeOther(ctx, "/");
  });
}

async function byPassword(ctx: Context, web: Web, next: string | undefined): Promise<Outcome<void>> {
  const credentials = { identifier: field(ctx, "username"), password: field(ctx, "password") };
  const checked = await checkPassword(web, { ...credentials, ...guesserOf(ctx) });
  if (checked.isErr()) return err(checked.error);
  const staff = checked.value;
  if (staff.phone === null) {
    await welcome(ctx, staff);
    return ok(seeOther(ctx, next ?? "/"));
  }
  const begun = await beginSecondFactor(web, "browser", staff, staff.username);
  if (begun.isErr()) return err(begun.error);
  const shown = `your ${phoneEnding(staff.phone)}`;
  return ok(await askForCode(ctx, web, SIGN_IN, { attempt: begun.value, shown, next }));
}

async function byPhone(ctx: Context, web: Web, next: string | undefined): Promise<Outcome<void>> {
  // As typed, since the country that it was read in could tell that it is known.
  const shown = tidy(field(ctx, "phone"));
  const identified = await identifyPhone(web, shown);
  if (identified.isErr()) return err(identified.error);
  const begun = await beginByPhone(web, "browser", identified.value, ctx.ip);
  if (begun.isErr()) return err(begun.error);
  return ok(await askForCode(ctx, web, SIGN_IN, { attempt: begun.value, shown, next }));
}
