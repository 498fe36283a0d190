import type { SignedIn } from "../../core/records/staff.ts";
import { formatPhone } from "../../core/rules/phones.ts";
import { type Refusal, refuse } from "../../core/rules/refusal.ts";
import { anyStaff } from "../../web/access.ts";
import type { Context } from "../../web/context.ts";
import { seeOther } from "../../web/redirect.ts";
import { field, fields } from "../../web/request.ts";
import type { Router } from "../../web/router.ts";
import type { Web } from "../../web/web.ts";
import { removeDevice } from "../manage/manage.ts";
import { allCourses, devicesOf, placesAmong } from "../manage/overview.ts";
import { guesserOf, seeOtherOrCodes, takeRecoveryCodes } from "../sign-in/browser-access.ts";
import { askForCode, type CodePage, codeOf, codePages } from "../sign-in/code-pages.ts";
import { changePassword, type Reproof, renewRecoveryCodes } from "./own-password.ts";
import { beginNewPhone, finishNewPhone, removePhone } from "./own-phone.ts";

const NEW_PHONE: CodePage = { goal: "new_phone", path: "/account/phone/code", start: "/account" };

function reproof(ctx: Context, name: string): Reproof {
  return { ...guesserOf(ctx), password: field(ctx, name), field: name };
}

/** Everyone's own password, phone, recovery codes and devices. */
export function accountPages(router: Router, web: Web): void {
  const { store, views } = web;

  async function show(ctx: Context, { staff, session }: SignedIn, refusals?: Refusal[]): Promise<void> {
    const data = {
      form: fields(ctx, "phone"),
      places: placesAmong(await allCourses(store), staff.checkpointIds),
      devices: await devicesOf(web, staff.id),
      thisDevice: session.id,
      codesLeft: await store.count("recoveryCodes", { staffId: staff.id }),
    };
    return views.page(ctx, "staff/account/account", data, refusals);
  }

  router.get("/account", anyStaff, show);

  router.post("/account/password", anyStaff, async (ctx, me) => {
    const changed = await changePassword(web, me, reproof(ctx, "current"), field(ctx, "password"));
    if (changed.isErr()) return show(ctx, me, changed.error);
    seeOtherOrCodes(ctx, changed.value, "/account", "Your password is set. Any other device is signed out.");
  });

  router.post("/account/phone", anyStaff, async (ctx, me) => {
    const begun = await beginNewPhone(web, me, reproof(ctx, "phonePassword"), field(ctx, "phone"));
    if (begun.isErr()) return show(ctx, me, begun.error);
    await askForCode(ctx, web, NEW_PHONE, {
      attempt: begun.value,
      shown: formatPhone(begun.value.phone ?? ""),
    });
  });

  codePages(router, web, NEW_PHONE, anyStaff, async (ctx, { attempt }, { staff }) => {
    if (attempt.staffId !== staff.id) return refuse("signin_over");
    const finished = await finishNewPhone(web, attempt, codeOf(ctx));
    return finished.map((secured) => seeOtherOrCodes(ctx, secured, "/account", "Your phone is verified."));
  });

  router.post("/account/phone/remove", anyStaff, async (ctx, me) => {
    const removed = await removePhone(web, me, reproof(ctx, "phonePassword"));
    if (removed.isErr()) return show(ctx, me, removed.error);
    seeOther(ctx, "/account", "Your phone is removed. Your password alone now signs you in.");
  });

  router.get("/account/recovery-codes", anyStaff, async (ctx, { staff }) => {
    const codes = takeRecoveryCodes(ctx, staff);
    if (codes) return views.page(ctx, "staff/account/recovery-codes", { codes });
    seeOther(ctx, "/account", { text: "Recovery codes are shown only once.", tone: "warning" });
  });

  router.post("/account/recovery-codes", anyStaff, async (ctx, me) => {
    const renewed = await renewRecoveryCodes(web, me, reproof(ctx, "recoveryPassword"));
    if (renewed.isErr()) return show(ctx, me, renewed.error);
    seeOtherOrCodes(ctx, renewed.value, "/account", "Your old recovery codes no longer work.");
  });

  router.post("/account/devices/remove", anyStaff, async (ctx, { staff }) =>
    (await removeDevice(web, staff, field(ctx, "device"))).map((owner) =>
      seeOther(ctx, owner.id === staff.id ? "/account" : `/staff/${owner.id}`, "That device is signed out."),
    ),
  );
}
