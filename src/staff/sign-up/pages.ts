import { ok } from "neverthrow";
import type { Invitation } from "../../core/records/staff.ts";
import { formatPhone } from "../../core/rules/phones.ts";
import { refuse } from "../../core/rules/refusal.ts";
import { explain } from "../../core/wording/reasons.ts";
import { hasOrganiser } from "../../platform/look-ups/staff.ts";
import { anyone, narrow } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { sameSecret } from "../../web/cookies.ts";
import { seeOther } from "../../web/redirect.ts";
import { field, fieldOrQuery, fields, withQuery } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { guesserOf, seeOtherOrCodes, welcome } from "../sign-in/browser-access.ts";
import { channelOf, SLOW_TO_REPLACE } from "../sign-in/code-pages.ts";
import { whyNoCode } from "../sign-in/sign-in-codes.ts";
import { setUpOrganiser, setupKey } from "./first-organiser.ts";
import { requestCodeByLink, subjectOf } from "./invitation-code.ts";
import { findInvitation } from "./invitations.ts";
import { accountOf, signUp } from "./sign-up.ts";

const invited = narrow(anyone, "holder of a link", async (ctx, { store, clock }) => {
  const invitation = await findInvitation(store, { linkKey: ctx.params.key ?? "" }, clock());
  return invitation ? ok(invitation) : refuse("invitation_unknown");
});

const setupLinkHolder = narrow(anyone, "holder of a link", async (ctx, { store, site }) =>
  sameSecret(ctx.params.key ?? "", setupKey(site.secret)) && !(await hasOrganiser(store))
    ? ok(undefined)
    : refuse("setup_link_used"),
);

export function signUpPages(router: Router, web: Web): void {
  const { store, views, clock } = web;

  async function about(invitation: Invitation): Promise<object> {
    const { checkpointId, phone } = invitation;
    const account = await accountOf(store, invitation);
    const checkpoint = checkpointId === null ? undefined : await store.get("checkpoints", checkpointId);
    const form = { phone: formatPhone(phone), username: account?.username };
    return { invitation, account, checkpoint, form };
  }

  /** Whoever came by the link has the form filled in, and is told if no code is coming. */
  async function linked(ctx: Context): Promise<object> {
    const linkKey = fieldOrQuery(ctx, "key");
    const invitation = await findInvitation(store, { linkKey }, clock());
    if (!invitation) return {};
    const cause = invitation.accepted
      ? undefined
      : await whyNoCode(store, web.site, subjectOf(invitation), clock());
    return { ...(await about(invitation)), warning: cause && explain(cause) };
  }

  // Phones open links to preview them, so only the button sends a code.
  router.get("/join/:key", invited, async (ctx, invitation) =>
    views.page(ctx, "staff/sign-up/join", await about(invitation)),
  );

  router.post("/join/:key", invited, async (ctx, invitation) => {
    const key = invitation.linkKey;
    const sent = await requestCodeByLink(web, key, channelOf(ctx));
    if (sent.isErr()) return views.page(ctx, "staff/sign-up/join", await about(invitation), sent.error);
    seeOther(ctx, withQuery("/signup", { key }), field(ctx, "again") && SLOW_TO_REPLACE);
  });

  router.get("/signup", anyone, async (ctx) => views.page(ctx, "staff/sign-up/signup", await linked(ctx)));

  router.post("/signup", anyone, async (ctx) => {
    const joined = await signUp(web, {
      ...guesserOf(ctx),
      phone: field(ctx, "phone"),
      username: field(ctx, "username"),
      pin: field(ctx, "pin"),
      password: field(ctx, "password"),
    });
    if (joined.isErr()) {
      const form = fields(ctx, "phone", "username", "pin");
      return views.page(ctx, "staff/sign-up/signup", { ...(await linked(ctx)), form }, joined.error);
    }
    await welcome(ctx, joined.value.staff);
    seeOtherOrCodes(ctx, joined.value, "/", `Welcome, ${joined.value.staff.username}.`);
  });

  router.get("/setup/:key", setupLinkHolder, (ctx) =>
    views.page(ctx, "staff/sign-up/setup", { form: { username: "admin" } }),
  );

  router.post("/setup/:key", setupLinkHolder, async (ctx) => {
    const created = await setUpOrganiser(store, field(ctx, "username"), field(ctx, "password"));
    if (created.isErr())
      return views.page(ctx, "staff/sign-up/setup", { form: fields(ctx, "username") }, created.error);
    await welcome(ctx, created.value);
    seeOther(ctx, "/");
  });
}
