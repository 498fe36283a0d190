import { ok } from "neverthrow";
import type { SignedIn, Staff } from "../../core/records/staff.ts";
import { formatPhone, phoneFromDigits } from "../../core/rules/phones.ts";
import { refuse } from "../../core/rules/refusal.ts";
import { currentDesk } from "../../platform/look-ups/current-desk.ts";
import { narrow, organiser } from "../../web/access.ts";
import { seeOther } from "../../web/redirect.ts";
import { field, fieldList, fields, query } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { invite, withdrawInvitation } from "../sign-up/invitations.ts";
import { changeRights, clearCodeLimit, isLastOrganiser, removeStaff } from "./manage.ts";
import { allCourses, devicesOf, staffOverview } from "./overview.ts";

const personsOrganiser = narrow(organiser, "organiser", async (ctx, { store }, signedIn) => {
  const person = await store.get("staff", ctx.params.staff ?? "");
  return person ? ok({ ...signedIn, person }) : refuse("staff_unknown");
});

/** An organiser's view of everyone who can sign in, or is invited to. */
export function managePages(router: Router, web: Web): void {
  const { store, views } = web;

  async function about({ person, session }: SignedIn & { person: Staff }): Promise<object> {
    return {
      person,
      courses: await allCourses(store),
      devices: await devicesOf(web, person.id),
      thisDevice: session.id,
      isLast: await isLastOrganiser(store, person),
      form: person,
    };
  }

  router.get("/staff", organiser, async (ctx, signedIn) => {
    const checkpoint = query(ctx, "checkpoint") || (await currentDesk(store, signedIn))?.checkpoint.id;
    const form = { role: "marshal", checkpoint };
    await views.page(ctx, "staff/manage/list", { ...(await staffOverview(web)), form });
  });

  router.post("/invite", organiser, async (ctx, signedIn) => {
    const form = fields(ctx, "phone", "role", "checkpoint", "username");
    const invited = await invite(web, signedIn, form);
    if (invited.isErr())
      return views.page(ctx, "staff/manage/list", { ...(await staffOverview(web)), form }, invited.error);
    seeOther(ctx, "/staff", `An invitation is on its way to ${formatPhone(invited.value.phone)}.`);
  });

  router.post("/invitations/:invitation/withdraw", organiser, async (ctx, { staff }) =>
    (await withdrawInvitation(web, staff, ctx.params.invitation ?? "")).map(({ phone }) =>
      seeOther(ctx, "/staff", `The invitation to ${formatPhone(phone)} is withdrawn.`),
    ),
  );

  router.post("/code-limit/clear", organiser, async (ctx, { staff }) => {
    const phone = phoneFromDigits(field(ctx, "phone"));
    if (!phone) return refuse("staff_phone_missing");
    return (await clearCodeLimit(web, staff, phone)).map(() =>
      seeOther(ctx, "/staff", `${formatPhone(phone)} can be sent codes again.`),
    );
  });

  router.get("/staff/:staff", personsOrganiser, async (ctx, visitor) =>
    views.page(ctx, "staff/manage/person", await about(visitor)),
  );

  router.post("/staff/:staff", personsOrganiser, async (ctx, visitor) => {
    const { staff, person } = visitor;
    const form = { role: field(ctx, "role"), checkpointIds: fieldList(ctx, "checkpoints") };
    const changed = await changeRights(web, staff, person.id, form);
    if (changed.isErr())
      return views.page(ctx, "staff/manage/person", { ...(await about(visitor)), form }, changed.error);
    const steppedDown = person.id === staff.id && changed.value.role !== "organiser";
    seeOther(ctx, steppedDown ? "/" : "/staff", `Saved ${person.username}.`);
  });

  router.get("/staff/:staff/remove", personsOrganiser, async (ctx, { person }) =>
    (await isLastOrganiser(store, person))
      ? refuse("last_organiser")
      : views.page(ctx, "staff/manage/remove", { person }),
  );

  router.post("/staff/:staff/remove", personsOrganiser, async (ctx, { staff, person }) =>
    (await removeStaff(web, staff, person.id)).map(({ id, username }) =>
      seeOther(ctx, id === staff.id ? "/login" : "/staff", `Removed ${username}.`),
    ),
  );
}
