import { expect, test } from "vitest";
import { startApp } from "../support/app.ts";
import { STORE_KINDS } from "../support/postgres.ts";
import { addVolunteer, askForCode, openStream, tokenFor, whoIs, withCode } from "./support.ts";

test.each(STORE_KINDS)(
  "removing someone ends their devices, tokens, streams and codes (%s)",
  async (kind) => {
    const app = await startApp({ kind });
    const maya = await addVolunteer(app);
    const player = await app.addPlayer();
    await app.tap(player, { by: maya });
    const script = await tokenFor(app);
    const streams = [await openStream(app, maya), await openStream(app, script)];
    const [halfway, pin] = await withCode(app, () => askForCode(app.visitor()));

    const list = await (await app.admin.get(`/staff/${maya.staff.id}/remove`)).submit("Remove maya");
    expect(list.text("#people")).not.toContain("maya");
    await Promise.all(streams.map(({ ended }) => ended));
    await halfway.submit("Continue", { pin });
    expect(await Promise.all([maya, script, halfway.agent].map(whoIs))).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(await app.statusOf(player)).toBe("pending");
    expect((await app.admin.get("/activity")).text()).toContain("Removed an account");
  },
);

test("an organiser signs out one device and leaves the rest; a marshal, only their own", async () => {
  const app = await startApp();
  const maya = await addVolunteer(app);
  const script = await tokenFor(app);
  const stream = await openStream(app, script);
  const page = await app.admin.get(`/staff/${maya.staff.id}`);
  expect(page.text(".staff-list li:contains(API token)")).toContain("curl/8.5.0");
  await page.submit("Sign out device", {}, "li:contains(API token)");
  await stream.ended;
  expect([await whoIs(script), await whoIs(maya)]).toEqual([undefined, "maya"]);

  const [admins] = await app.store.find("sessions", { staffId: app.adminStaff.id });
  expect((await maya.post("/account/devices/remove", { device: admins.id })).status).toBe(403);
  const second = await tokenFor(app);
  await (await maya.get("/account")).submit("Sign out device");
  expect(await whoIs(second)).toBeUndefined();
});

test("a change of checkpoints or role holds at once", async () => {
  const app = await startApp();
  const bridge = await app.addCheckpoint({ name: "Bridge" });
  const maya = await addVolunteer(app);
  const stream = await openStream(app, maya);
  const page = await app.admin.get(`/staff/${maya.staff.id}`);
  expect((await page.submit("Save", { checkpoints: bridge.id })).text("#people")).toContain(
    "Marshal at Bridge",
  );
  await stream.ended;
  expect((await app.press(await app.addPlayer(), { by: maya })).status).toBe(403);
  expect((await maya.get("/")).text("h1")).toContain("Bridge");
  expect((await page.submit("Save", { checkpoints: "gone" })).status).toBe(404);
  await page.submit("Save", { role: "organiser" });
  expect((await maya.get("/staff")).status).toBe(200);
});

test.each(STORE_KINDS)("an organiser is always left, even when two remove each other (%s)", async (kind) => {
  const app = await startApp({ kind });
  const own = `/staff/${app.adminStaff.id}`;
  expect((await app.admin.post(`${own}/remove`)).status).toBe(409);
  expect((await app.admin.post(own, { role: "marshal" })).text("#role-error")).toContain("only organiser");

  const olga = await app.addMarshal("olga", [], { role: "organiser" });
  await Promise.all([olga.post(`${own}/remove`), app.admin.post(`/staff/${olga.staff.id}/remove`)]);
  expect(await app.store.count("staff", { role: "organiser" })).toBe(1);
});
