import { describe, expect, test } from "vitest";
import { MINUTE, SECOND } from "../../../src/core/rules/time.ts";
import { refusal } from "../../api/client.ts";
import { otherThan } from "../../support/app.ts";
import { STORE_KINDS } from "../../support/postgres.ts";
import { scan, startOwn } from "./support.ts";

const HERE = { latitude: 54.5, longitude: -0.6 };
/** About 1,112 m to the north. */
const AWAY = { latitude: 54.51, longitude: -0.6 };
const QUIZ = { question: "Who lived here?", answers: ["Émile O'Brien", "1066"], clue: "Go uphill" };

async function start(details = {}, settings = {}, options = {}) {
  const app = await startOwn({ trustPhones: true, order: "any", ...settings }, options);
  const ada = await app.addPlayer({ name: "Ada" });
  const post = await app.addPost(details);
  const atPost = async () => (await app.arrivals()).filter(({ checkpoint }) => checkpoint === post.id);
  return { app, ada, post, atPost };
}

describe.each(STORE_KINDS)("a post, on %s", (kind) => {
  test("takes one code, as of the first press, and then one press, whatever desks do", async () => {
    const { app, ada, post, atPost } = await start({ clue: "Go uphill" }, { trustPhones: false }, { kind });
    expect(new URL(post.postUrl).pathname).toMatch(/^\/p\/[a-z]{20}$/);
    const phone = app.visitor();
    const sign = await phone.get(post.postUrl);
    expect(sign.html).not.toContain("uphill");
    const pressedAt = app.now();
    await app.codeAfter(ada.phone, () => sign.submit("Check in", { phone: "07700 900001" }));
    await sign.submit("Check in", { phone: "07700 900001" });
    app.advance(11 * MINUTE);
    const pin = await app.codeAfter(ada.phone, () => sign.submit("Check in", { phone: "07700 900001" }));
    expect(await atPost()).toEqual([]);

    expect((await app.enter(phone, ada, pin)).text()).toMatch(/Ada reached Oak.*Go uphill/);
    const [arrival] = await atPost();
    expect(arrival).toMatchObject({ status: "confirmed", via: "post", flags: [] });
    expect(Date.parse(arrival.arrivedAt) - pressedAt).toBeLessThan(MINUTE);

    const elm = await app.addPost({ name: "Elm" });
    const page = await phone.get(elm.postUrl);
    expect(await app.arrivals()).toHaveLength(1);
    for (const result of await Promise.all([page.submit("Check in"), page.submit("Check in")]))
      expect(result.text(".verdict")).toContain("Ada reached Elm");
    expect((await app.arrivals()).at(-1)).toMatchObject({ via: "post", seenAgainAt: [] });
    expect([await app.pointsOf(ada), app.codesTo(ada.phone), app.textsTo(ada.phone)]).toEqual([2, 2, []]);
  });

  test("counts its word from when Vonage had it, and answers with the clue", async () => {
    const { app, ada, post, atPost } = await start({ clue: "Go uphill" }, {}, { kind });
    const sentAt = Math.floor(app.now() / SECOND) * SECOND - 20 * MINUTE;
    await app.reply(ada.phone, ` "${[...post.postWord.toLowerCase()].join("-")}!" `, { sentAt });
    expect(await app.arrivalOf(ada, post)).toMatchObject({ via: "post_text", arrivedAt: sentAt });
    expect(app.textsTo(ada.phone)).toEqual([expect.stringMatching(/Checked in at Oak.*Go uphill/)]);
    for (let n = 0; n < 6; n++) await app.reply(ada.phone, post.postWord);
    expect([(await atPost()).length, app.textsTo(ada.phone).length]).toEqual([1, 4]);
  });

  test("with a question gives a sighting for a wrong answer, and the score and clue for the right one", async () => {
    const { app, ada, post, atPost } = await start(QUIZ, {}, { kind });
    const wrong = await app.firstAt(post, ada, { answer: "Napoleon" });
    expect(wrong.text("#verdict")).toBe("That is not the right answer. Tries left: 2.");
    for (const page of [
      wrong,
      await app.ownPage(wrong.agent, ada),
      await wrong.agent.get("/result/447700900001"),
    ])
      expect(page.html).not.toMatch(/Brien|1066|uphill/);
    const [before] = await atPost();
    expect([before.flags, await app.pointsOf(ada)]).toEqual([["wrong_answer"], 0]);
    expect(await app.api.items(`${app.base}/still-out`)).toMatchObject([
      { lastSeen: { checkpoint: post.id } },
    ]);

    expect((await wrong.submit("Check in", { answer: "  EMILE obrien. " })).text()).toContain("Go uphill");
    expect(await atPost()).toEqual([{ ...before, flags: [] }]);
    expect(await app.pointsOf(ada)).toBe(1);
  });
});

test("an unknown number sees the very pages that a player's does, and gets no text", async () => {
  const { app, ada, post } = await start(QUIZ);
  async function seenFor(phone: string) {
    const stranger = app.visitor();
    const pages = [];
    for (let n = 0; n < 6; n++) {
      pages.push(await scan(stranger, post, { phone, answer: "1066" }));
      await app.settled();
      pages.push(await stranger.post("/check", { phone, pin: otherThan(app.simulator.lastCode(ada.phone)) }));
      app.advance(MINUTE);
    }
    return pages.map(({ status, html }) => [status, html.replace(/900 ?(001|999)|\d\d:\d\d/g, "")]);
  }
  const known = await seenFor(ada.phone);
  expect(await seenFor("+447700900999")).toEqual(known);
  expect(known.at(-2)[0]).toBe(429);
  expect([app.simulator.thread("+447700900999"), await app.arrivals()]).toEqual([[], []]);
});

test("a rival's press in a player's name records nothing, and spares their code at a desk", async () => {
  const { app, ada, post, atPost } = await start();
  const pin = await app.tap(ada);
  await scan(app.visitor(), post, { phone: ada.phone });
  await app.settled();
  await app.enter(await app.linked(ada), ada, pin);
  expect([await app.statusOf(ada), await atPost(), app.codesTo(ada.phone)]).toEqual(["confirmed", [], 1]);
});

test("a code that comes back by text checks them in, and trusts no browser", async () => {
  const { app, ada, post, atPost } = await start();
  await app.reply(
    ada.phone,
    await app.codeAfter(ada.phone, () => scan(app.visitor(), post, { phone: ada.phone })),
  );
  expect(await atPost()).toMatchObject([{ via: "post" }]);
  expect([app.textsTo(ada.phone)[0], await app.store.count("trusts", {})]).toEqual([
    expect.stringContaining("Checked in at Oak"),
    0,
  ]);
});

test("a press from another site, with no number or with a bad one, records nothing", async () => {
  const { app, ada, post, atPost } = await start();
  const phone = await app.trusted(ada);
  expect(
    (await phone.fetch(post.postUrl, { ...phone.form(), headers: { origin: "https://rival.test" } })).status,
  ).toBe(403);
  for (const typed of ["", "0770<b>"]) {
    const page = await scan(app.visitor(), post, { phone: typed });
    expect([page.status, page.$("#phone").val(), page.text("#phone-error")]).toEqual([
      422,
      typed,
      expect.stringContaining("whole mobile number"),
    ]);
  }
  expect(await atPost()).toEqual([]);
});

test("a new sign ends the old address and word, and a copy of the game has signs of its own", async () => {
  const { app, ada, post, atPost } = await start();
  const phone = await app.trusted(ada);
  const old = await phone.get(post.postUrl);
  const printed = await (await app.admin.get(`/games/${app.game.id}/course/${post.id}`)).submit(
    "Issue a new sign",
  );
  const fresh = (await app.api.get(`${app.base}/checkpoints/${post.id}`)).body;
  expect(printed.text(".poster")).toContain(fresh.postUrl);
  expect(printed.text(".poster-word")).toBe(fresh.postWord);
  const refused = await old.submit("Check in");
  expect([refused.status, refused.text(".notice")]).toEqual([404, expect.stringContaining("not in use")]);
  await app.reply(ada.phone, post.postWord);
  expect(await atPost()).toEqual([]);
  await scan(phone, fresh);
  expect(await atPost()).toHaveLength(1);

  await app.admin.post(`/games/${app.game.id}/copy`, { name: "Next year" });
  const posts = await app.store.find("checkpoints", { unstaffed: true });
  expect(new Set(posts.flatMap(({ postKey, postWord }) => [postKey, postWord])).size).toBe(4);
  await app.api.patch(`${app.base}/checkpoints/${post.id}`, { unstaffed: false });
  expect((await phone.get(fresh.postUrl)).status).toBe(404);
  expect(refusal(await app.api.post(`${app.base}/checkpoints/${post.id}/sign`))).toEqual([409, "not_a_post"]);
});

test("only organisers read a post's address, word and answers", async () => {
  const { app, ada, post } = await start(QUIZ);
  const marshal = await app.addMarshal("mo", [post]);
  await app.api.patch(app.base, { finished: true });
  app.advance(MINUTE);
  await app.reply(ada.phone, `${post.postWord} 1066`);
  const inbox = await marshal.get("/inbox");
  expect(inbox.text()).toContain("The word of Oak");
  const seen = [
    JSON.stringify((await app.as(marshal).get(`${app.base}/checkpoints`)).body),
    inbox.html,
    (await marshal.get("/")).html,
  ];
  for (const secret of [post.postWord, post.postUrl.slice(-20), "Brien"])
    expect(seen.join()).not.toContain(secret);
  expect((await marshal.get("/practice")).$("#signs")).toHaveLength(0);
  expect((await app.admin.get("/practice")).text("#signs")).toContain(post.postWord);
});

test("hours, routes, laps and the finish treat a post like any checkpoint", async () => {
  const { app, ada, post, atPost } = await start(
    { kind: "finish", clue: "Again!" },
    { order: "fixed", laps: 2 },
  );
  const shut = await app.addPost({
    name: "Shut",
    closesAt: new Date(app.now() - MINUTE).toISOString(),
    clue: "Secret",
  });
  const route = await app.api.create(`${app.base}/routes`, { name: "Loop", checkpoints: [post.id] });
  await app.api.patch(`${app.base}/players/${ada.id}`, { route: route.id });
  const astray = await app.firstAt(shut, ada);
  expect(astray.text()).toContain("not on your route");
  expect(astray.html).not.toContain("Secret");
  for (const _ of [1, 2]) {
    app.advance(5 * MINUTE);
    await scan(astray.agent, post);
  }
  expect((await app.arrivals())[0]).toMatchObject({ flags: ["late"], extra: "off_route" });
  expect((await atPost()).map(({ visit }) => visit)).toEqual([1, 2]);
  expect(await app.api.items(`${app.base}/standings`)).toMatchObject([{ status: "finished", laps: 2 }]);
  expect(await app.api.items(`${app.base}/still-out`)).toEqual([]);

  const page = await astray.agent.get(post.postUrl);
  await app.api.patch(app.base, { finished: true });
  const late = await page.submit("Check in");
  expect([late.status, late.text("#problems")]).toEqual([409, "The game is over."]);
});

test("a press before the post opens gives way to one after", async () => {
  const { app, ada, post, atPost } = await start({
    opensAt: new Date(Date.now() + 5 * MINUTE).toISOString(),
  });
  const { agent } = await app.firstAt(post, ada);
  expect(await atPost()).toMatchObject([{ flags: ["early"] }]);
  app.advance(6 * MINUTE);
  await scan(agent, post);
  expect(await atPost()).toMatchObject([{ flags: [] }]);
});

describe("by text", () => {
  test.each(["123456", "STOP", "help", "Lost!", "status"])(
    "the answer %s is only an answer",
    async (answer) => {
      const { app, ada, post } = await start({ question: "What does it say?", answers: [answer] });
      const pin = await app.tap(ada);
      await app.reply(ada.phone, `${post.postWord}: ${answer}`);
      expect([await app.pointsOf(ada), await app.store.count("incidents", {})]).toEqual([1, 0]);
      await app.reply(ada.phone, pin);
      expect(await app.statusOf(ada)).toBe("confirmed");
      expect(app.simulator.calls.filter(({ call }) => call === "check")).toHaveLength(1);
    },
  );

  test("the word alone is asked the question, and a wrong answer uses a try", async () => {
    const { app, ada, post } = await start(QUIZ);
    for (const rest of ["", " Napoleon", ",emile obrien"]) await app.reply(ada.phone, post.postWord + rest);
    expect(app.textsTo(ada.phone)).toEqual([
      expect.stringContaining(QUIZ.question),
      expect.stringContaining("Tries left: 2"),
      expect.stringContaining("Go uphill"),
    ]);
  });

  test("a call for help after the word is a call, and shows where they are", async () => {
    const { app, ada, post, atPost } = await start(QUIZ);
    await app.reply(ada.phone, `${post.postWord} SOS broken ankle`);
    expect(await app.store.find("incidents", {})).toMatchObject([{ playerId: ada.id }]);
    expect([(await atPost()).length, (await app.arrivalOf(ada, post)).wrongAnswers]).toEqual([1, []]);
  });

  test("more words after it reach the inbox or, during a call for help, the incident", async () => {
    const { app, ada, post } = await start();
    await app.reply(ada.phone, `${post.postWord} the sign is coming loose`);
    expect((await app.admin.get("/inbox")).text()).toContain("(The word of Oak) the sign is coming loose");
    await app.reply(ada.phone, "SOS");
    await app.reply(ada.phone, `${post.postWord} we are north of it`);
    expect(JSON.stringify(await app.store.find("incidentEntries", {}))).toContain("we are north of it");
  });

  test("the word counts from no other number, and in no other game", async () => {
    const { app, post } = await start();
    const other = await app.api.create("/api/games", { name: "Other" });
    const bo = await app.addPlayer({}, other.id);
    for (const phone of [bo.phone, "+447700900999"]) await app.reply(phone, post.postWord);
    expect([await app.store.count("arrivals", {}), app.textsTo("+447700900999")]).toEqual([0, []]);
  });

  test("ten wrong words shut a number out for a while, and the inbox has what came meanwhile", async () => {
    const { app, ada, post, atPost } = await start();
    for (const letter of "BCDFGHJKMN") await app.reply(ada.phone, `ZZZZZ${letter} 123456`);
    await app.reply(ada.phone, post.postWord);
    expect(await atPost()).toEqual([]);
    expect((await app.admin.get("/inbox")).text()).toContain("after too many wrong ones");
    expect(app.textsTo(ada.phone).at(-1)).toContain("Too many wrong words");
    app.advance(15 * MINUTE);
    await app.reply(ada.phone, post.postWord);
    expect(await atPost()).toHaveLength(1);
  });
});

describe("a question", () => {
  test("has three tries, by web and text together, after which an organiser can accept", async () => {
    const { app, ada, post } = await start(QUIZ, { revisitSeconds: 1 });
    const phone = await app.trusted(ada);
    for (const answer of ["one", "One!", "two"]) await scan(phone, post, { answer });
    app.advance(20 * MINUTE);
    await app.reply(ada.phone, `${post.postWord} <i>three`);
    const last = await phone.post(post.postUrl, { answer: "1066" });
    expect([last.text("#verdict"), await app.pointsOf(ada)]).toEqual([
      expect.stringContaining("no tries left"),
      1,
    ]);
    const review = await app.review("open");
    expect(review.text("#cases")).toMatch(/Answered “one”, “two”, “<i>three” to “Who lived here\?”/);
    await review.submit("Accept");
    expect(await app.pointsOf(ada)).toBe(2);
    expect((await app.ownPage(phone, ada)).text()).toContain("Go uphill");
  });

  test.each([null, 60])(
    "answered on going back keeps its place in the order, with revisits of %s s",
    async (revisitSeconds) => {
      const { app, ada, post, atPost } = await start(QUIZ, { order: "fixed", revisitSeconds });
      const [elm] = [await app.addPost({ name: "Elm" }), await app.addPost({ name: "Hut", kind: "finish" })];
      const phone = await app.trusted(ada);
      await scan(phone, post, { answer: "no idea" });
      const [first] = await atPost();
      app.advance(10 * MINUTE);
      expect((await scan(phone, elm)).text("#next")).toMatch(
        /Scan the sign at Oak again.*Go on to your next/,
      );
      app.advance(20 * MINUTE);
      await scan(phone, post, { answer: "1066" });
      expect((await atPost())[0]).toMatchObject({ flags: [], arrivedAt: first.arrivedAt });
      expect(await app.pointsOf(ada)).toBe(3);
    },
  );

  test.each([null, 60])(
    "answered after the finish scores nothing, with revisits of %s s",
    async (revisitSeconds) => {
      const { app, ada, post } = await start(QUIZ, { revisitSeconds });
      const hut = await app.addPost({ name: "Hut", kind: "finish" });
      const { agent } = await app.firstAt(post, ada, { answer: "no idea" });
      app.advance(MINUTE);
      await scan(agent, hut);
      app.advance(MINUTE);
      await scan(agent, post, { answer: "1066" });
      expect(await app.pointsOf(ada)).toBe(1);
    },
  );

  test("keeps its clue from a text that looks like a code, and its button once the tries are gone", async () => {
    const { app, ada, post, atPost } = await start({ ...QUIZ, kind: "finish" }, { laps: 2 });
    const { agent } = await app.firstAt(post, ada, { answer: "no" });
    await app.reply(ada.phone, "123456");
    expect(app.textsTo(ada.phone)).toEqual([expect.stringContaining("once the question is answered")]);
    await (await app.review("open")).submit("Reject");
    app.advance(20 * MINUTE);
    expect((await scan(agent, post)).text("#verdict")).toContain("no tries left");
    expect(await atPost()).toHaveLength(2);
  });

  test("that gains an answer forgives those who gave it, and one that changes keeps those who had it right", async () => {
    const { app, ada, post } = await start(QUIZ);
    const bo = await app.addPlayer({ name: "Bo" });
    await app.reply(ada.phone, `${post.postWord} O'Brien`);
    await app.reply(bo.phone, `${post.postWord} 1066`);
    await app.api.patch(`${app.base}/checkpoints/${post.id}`, { answers: ["obrien"] });
    expect([await app.pointsOf(ada), await app.pointsOf(bo)]).toEqual([1, 1]);
  });
});

describe("a radius", () => {
  test.each([
    [{ ...HERE, accuracy: 10.5 }, 0, []],
    [{ latitude: 54.5012, longitude: -0.6, accuracy: 40 }, 93, []],
    [{ latitude: 54.5012, longitude: -0.6 }, 133, ["far"]],
    [{ ...AWAY, accuracy: 500 }, 612, ["far"]],
    [{ ...AWAY, accuracy: 5000 }, null, []],
    [{ latitude: 95, longitude: 0 }, null, []],
    [{}, null, []],
  ])("of 100 m takes %j as %s m, with flags %j", async (fix, distanceMetres, flags) => {
    const { app, ada, post, atPost } = await start({ ...HERE, radiusMetres: 100 });
    await app.firstAt(post, ada, fix);
    expect(await atPost()).toMatchObject([{ distanceMetres, flags }]);
    expect(await app.pointsOf(ada)).toBe(1 - flags.length);
    expect((await app.review("unplaced")).$("#cases li")).toHaveLength(distanceMetres === null ? 1 : 0);
  });

  test("keeps no position, and a far press at the finish brings nobody home until one is made there", async () => {
    const { app, ada, post, atPost } = await start({ ...HERE, radiusMetres: 100, kind: "finish" });
    const phone = await app.trusted(ada);
    const far = await scan(phone, post, { latitude: 54.51234, longitude: -0.61234 });
    expect(far.text(".verdict")).toContain("too far away");
    expect(far.html).not.toContain("54.5");
    for await (const { rows } of app.store.snapshot())
      expect(JSON.stringify(rows)).not.toMatch(/54\.51234|0\.61234/);
    await scan(phone, post);
    await app.reply(ada.phone, post.postWord);
    expect((await app.review("open")).text("#cases")).toMatch(/Too far away.*at least 1,5\d\d m away/);
    expect(await app.api.items(`${app.base}/still-out`)).toMatchObject([
      { lastSeen: { checkpoint: app.checkpoint.id } },
    ]);

    app.advance(5 * MINUTE);
    await scan(phone, post, HERE);
    const [arrival] = await atPost();
    expect([arrival.flags, app.now() - Date.parse(arrival.arrivedAt) < MINUTE]).toEqual([[], true]);
    expect(await app.api.items(`${app.base}/still-out`)).toEqual([]);
  });

  test("lets a far press start no clock, end no game and earn no clue", async () => {
    const { app, ada, post } = await start({
      ...HERE,
      radiusMetres: 100,
      kind: "finish",
      clue: "Tea is inside",
    });
    const far = await app.firstAt(post, ada, AWAY);
    await app.reply(ada.phone, post.postWord);
    const said = [far.text(), (await far.agent.get(post.postUrl)).text(), ...app.textsTo(ada.phone)].join();
    expect(said).not.toMatch(/Tea is inside|checked in/i);
    expect(far.text("#next")).toContain("again when you are beside it");
    app.advance(60 * MINUTE);
    await app.mainButton(ada);
    await far.agent.post("/confirm", { phone: ada.phone });
    expect(await app.api.items(`${app.base}/standings`)).toMatchObject([
      { status: "out", points: 1, elapsedSeconds: 0 },
    ]);
  });

  test("never gives one press's time with another's distance", async () => {
    const { app, ada, post, atPost } = await start({ ...HERE, radiusMetres: 100 });
    const phone = app.visitor();
    await app.codeAfter(ada.phone, () => scan(phone, post, { phone: ada.phone }));
    app.advance(25 * MINUTE);
    await app.firstAt(post, ada, HERE, phone);
    expect(await atPost()).toMatchObject([{ distanceMetres: null }]);
  });

  test("shows a word by text in Review", async () => {
    const { app, ada, post } = await start({ ...HERE, radiusMetres: 100 });
    await app.reply(ada.phone, post.postWord);
    expect((await app.review("unplaced")).text("#cases")).toMatch(
      /Ada at Oak.*Counts.*No position.*Texted the sign's word/,
    );
  });
});

test("moving an arrival to another checkpoint leaves its answers and distance behind, and an undo brings them back", async () => {
  const { app, ada, post, atPost } = await start({ ...QUIZ, ...HERE, radiusMetres: 100 });
  const other = await app.addPost({ ...QUIZ, ...HERE, radiusMetres: 100 });
  await app.firstAt(post, ada, { answer: "no", ...AWAY });
  const [before] = await atPost();
  const moved = await app.api.patch(`${app.base}/arrivals/${before.id}`, {
    checkpoint: other.id,
    reason: "Signs swapped",
  });
  expect([before.flags, moved.body.flags]).toEqual([["far", "wrong_answer"], []]);
  const [correction] = await app.api.items(`${app.base}/corrections`);
  await app.api.post(`${app.base}/corrections/${correction.id}/undo`);
  expect(await atPost()).toEqual([before]);
});

test("a post's settings are checked together, and the form keeps them", async () => {
  const { app, post } = await start(QUIZ);
  const bad = { name: "Bad", question: "Why?", answers: [" "], radiusMetres: 50 };
  expect(refusal(await app.api.post(`${app.base}/checkpoints`, bad))).toEqual([
    422,
    "answers: answers_missing",
    "radiusMetres: radius_needs_position",
  ]);
  const address = `/games/${app.game.id}/course/${post.id}`;
  const read = async () => (await app.api.get(`${app.base}/checkpoints/${post.id}`)).body;
  await (await app.admin.get(address)).submit("Save");
  // A form from before posts has none of their fields.
  await app.admin.post(address, { name: "Oak", required: "yes", clue: QUIZ.clue });
  expect(await read()).toEqual(post);
  expect((await app.api.patch(`${app.base}/checkpoints/${post.id}`, post)).body).toEqual(post);
  await (await app.admin.get(address)).submit("Save", { unstaffed: undefined });
  expect(await read()).toMatchObject({ unstaffed: false, postUrl: null, postWord: null });
});

test("Review's signs cover photographed signs, codes passed on, and one browser for two players", async () => {
  const { app, ada, post } = await start(HERE);
  const [elm, ash] = [await app.addPost({ name: "Elm", ...AWAY }), await app.addPost({ name: "Ash" })];
  await app.firstAt(post, ada);
  app.advance(20 * SECOND);
  await app.firstAt(elm, ada);
  app.advance(MINUTE);
  const { agent } = await app.firstAt(ash, ada);
  const bo = await app.addPlayer({ name: "Bo" });
  await app.firstAt({ postUrl: `${ash.postUrl}?another=1` }, bo, {}, agent);
  const signs = await app.review("signs");
  expect(signs.text(".sign-fast")).toMatch(
    /^A fast leg by #1 Ada From Oak to Elm.*at least 0:00:37.*photographed/,
  );
  expect(signs.$(".sign-fast")).toHaveLength(1);
  expect(signs.text(".sign-passed")).toContain("Ada checked in from 3 browsers");
  expect(signs.text(".sign-browser")).toMatch(/Ada.*Bo/);
});
