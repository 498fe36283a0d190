import { expect } from "vitest";
import { beginApiLogin, finishApiLogin } from "../../src/staff/sign-in/api-login.ts";
import type { Agent } from "../support/agent.ts";
import { type App, PASSWORD } from "../support/app.ts";

export const PHONE = "+447700900501";
export const OTHER_PHONE = "+447700900502";

export const codesOn = (app: App, phone = PHONE) => app.simulator.thread(phone).filter(({ code }) => code);

/** Does something, and gives its result with the code that it brings to the phone. */
export async function withCode<T>(app: App, act: () => Promise<T>, phone = PHONE): Promise<[T, string]> {
  const before = codesOn(app, phone).length;
  const result = await act();
  await expect.poll(() => codesOn(app, phone).length).toBe(before + 1);
  await app.settled();
  return [result, app.simulator.lastCode(phone)];
}

/** A signed-in marshal who has a phone and no password. */
export const addVolunteer = (app: App, name = "maya", phone = PHONE) =>
  app.addMarshal(name, [app.checkpoint], { phone, passwordHash: null });

export async function askForCode(agent: Agent, phone = PHONE, path = "/login") {
  return (await agent.get(path)).submit("Text me a code", { phone });
}

export async function givePassword(agent: Agent, username = "admin", password = PASSWORD, path = "/login") {
  return (await agent.get(path)).submit("Sign in", { username, password });
}

export async function whoIs(agent: Agent) {
  return (await agent.json("GET", "/api/me")).body.name;
}

export async function invite(app: App, fields = {}, by = app.admin) {
  const typed = { phone: PHONE, role: "marshal", ...fields };
  await by.post("/invite", typed);
  await app.settled();
  const text = app.textsTo(typed.phone).at(-1);
  return { text, inviteCode: /"(\w+)"/.exec(text)[1], link: /\/join\/\w+/.exec(text)[0] };
}

/** Invites a number, replies from it, and gives the Verify code. */
export async function invitedCode(app: App, fields = {}) {
  const phone = fields.phone ?? PHONE;
  const { inviteCode } = await invite(app, fields);
  return (await withCode(app, () => app.reply(phone, inviteCode), phone))[1];
}

/** Gives `admin` a phone through the account page, and so recovery codes. */
export async function addSecondFactor(app: App) {
  const account = await app.admin.get("/account");
  const [page, pin] = await withCode(app, () =>
    account.submit("Send a code", { phone: PHONE, phonePassword: PASSWORD }),
  );
  return recoveryCodesOn(await page.submit("Continue", { pin }));
}

export const recoveryCodesOn = (page) =>
  page
    .$(".recovery-codes code")
    .toArray()
    .map((code) => page.$(code).text());

export const init = (app: App, identifier: string, password?: string) =>
  beginApiLogin(app.services, { identifier, password, address: "127.0.0.1" });

export const verify = (app: App, identifier: string, requestId: string, otp: string) =>
  finishApiLogin(app.services, { identifier, requestId, otp, address: "127.0.0.1", userAgent: "curl/8.5.0" });

export const reasonOf = (outcome) => outcome.error?.[0].reason;

/** A client that has a token and no cookie. */
export async function tokenFor(app: App, identifier = PHONE, password?: string) {
  const [begun, otp] = await withCode(app, () => init(app, identifier, password));
  const issued = (await verify(app, identifier, begun._unsafeUnwrap().requestId, otp))._unsafeUnwrap();
  return Object.assign(app.visitor({ authorization: `Bearer ${issued.token}` }), issued);
}

/** Opens the desk's live stream. `ended` settles when the server closes it. */
export async function openStream(app: App, agent: Agent) {
  const response = await agent.fetch(`/desk/${app.checkpoint.id}/live`);
  expect(response.status).toBe(200);
  return { ended: response.text() };
}
