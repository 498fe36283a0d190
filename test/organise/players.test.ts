import { expect, test } from "vitest";
import { startApp } from "../support/app.ts";
import { STORE_KINDS } from "../support/postgres.ts";

const add = async (app, typed) => (await app.admin.get("/add")).submit("Add player", typed);

test("a refusal lists every problem, beside its field too, and keeps the typing", async () => {
  const app = await startApp();
  await app.addPlayer({ name: "Ada", bib: "A7" });
  const page = await add(app, { name: " ", phone: "0770", bib: "a007", team: '"Owls" <1>' });
  expect(page.status).toBe(422);
  expect(
    page
      .$(".notice.bad a")
      .map((_, link) => link.attribs.href)
      .get(),
  ).toEqual(["#name", "#phone", "#bib"]);
  expect(page.text("#phone-error")).toContain("too few digits");
  expect(page.text("#bib-error")).toBe("Ada already has bib A7.");
  expect([page.$("#phone").val(), page.$("#team").val()]).toEqual(["0770", '"Owls" <1>']);
});

test("a number is one number however it is typed, and an unlisted one gets a warning", async () => {
  const app = await startApp();
  expect((await add(app, { name: "Ada", phone: "0044 (0)7700.900001" })).text()).toContain(
    "not in a range known to be in use",
  );
  expect((await add(app, { name: "Bea", phone: "7700900001" })).text("#phone-error")).toBe(
    "Ada already has this phone number.",
  );
  expect((await add(app, { name: "Cy", phone: "+1 202 555 0143" })).text()).not.toContain("not in a range");
});

test("having no phone must be said outright, and such a player is witnessed with one tap", async () => {
  const app = await startApp();
  const refused = await add(app, { name: "Ada" });
  expect(refused.text("#phone-error")).toContain("tick “Has no phone”");
  const desk = await refused.submit("Add player", { noPhone: "yes" });
  expect((await desk.submit("Witness")).text(".desk-row")).toMatch(/Witnessed.*Has no phone/);
});

test.each(STORE_KINDS)("on %s, of two who add the same number at once, one is refused", async (kind) => {
  const app = await startApp({ kind });
  const pages = await Promise.all(
    ["Ada", "Bea"].map((name) => app.admin.post("/add", { name, phone: "07700900001" })),
  );
  expect(pages.map(({ status }) => status).sort()).toEqual([200, 409]);
});

test.each(STORE_KINDS)(
  "on %s, removing a player says what goes with them, and calls off their code",
  async (kind) => {
    const app = await startApp({ kind });
    const ada = await app.addPlayer();
    await app.tap(ada);
    const page = await app.admin.get(`/games/${app.game.id}/players/${ada.id}/remove`);
    expect(page.text("main")).toContain("1 arrival, at Checkpoint 1");
    await page.submit("Remove");
    expect(await app.store.count("arrivals", {})).toBe(0);
    expect(await app.store.find("verifications", {})).toMatchObject([{ state: "retired" }]);
  },
);
