import { expect, test } from "vitest";
import { newGame } from "../../src/organise/games/defaults.ts";
import { invite } from "../staff/support.ts";
import { startApp } from "../support/app.ts";

/** Open to anyone. An address joins this list only on purpose. */
const PUBLIC = [
  "GET /api/openapi.json",
  "GET /card/:key",
  "GET /healthz",
  "GET /login",
  "GET /login/code",
  "GET /manifest.webmanifest",
  "GET /offline",
  "GET /result/:phone",
  "GET /service-worker.js",
  "GET /signup",
  "GET /verify/:phone",
  "GET /verify/:phone/news",
  "POST /api/login/init",
  "POST /api/login/verify",
  "POST /check",
  "POST /login",
  "POST /login/code",
  "POST /login/code/again",
  "POST /login/phone",
  "POST /logout",
  "POST /signup",
];

const STAFF_GUARDS = ["staff", "game staff", "desk staff", "organiser"];
const OTHER_GUARDS = ["anyone", "holder of a link", "trusted phone", "vonage"];
const SECRET_NAME = "Zebedee Quill";

/** A game in progress, and the way to aim any address at its first checkpoint. */
async function startWalk() {
  const app = await startApp();
  const ways = { trustPhones: true, sharedPhones: true, joinOpen: true };
  await app.admin.json("PATCH", `/api/games/${app.game.id}`, ways);
  await app.admin.json("PATCH", `/api/games/${app.game.id}/checkpoints/${app.checkpoint.id}`, {
    unstaffed: true,
  });
  const player = await app.addPlayer({ name: SECRET_NAME, team: "Red" });
  await app.enter(app.visitor(), player, await app.tap(player, { at: await app.addCheckpoint() }));
  await app.tap(player);
  await invite(app);
  const [invitation] = await app.store.find("invitations", {});
  const make = async (list, fields) =>
    (await app.admin.json("POST", `/api/games/${app.game.id}/${list}`, fields)).body.id;
  const unknown = { checkpoint: app.checkpoint.id, keepUnknown: true, bib: "99" };
  await app.admin.json("DELETE", `/api/games/${app.game.id}/unknown-bibs/${await make("arrivals", unknown)}`);
  const known = {
    unknownBib: await make("arrivals", unknown),
    correction: (await app.store.find("corrections", {}))[0].id,
    route: await make("routes", { name: "Long", checkpoints: [app.checkpoint.id] }),
    track: (await app.put("tracks", { id: "t", gameId: app.game.id, routeId: null, name: "Walk", lines: [] }))
      .id,
    adjustment: await make("adjustments", {
      player: player.id,
      checkpoint: app.checkpoint.id,
      points: 5,
      reason: "Song",
    }),
    incident: await make("incidents", { player: player.id }),
    contact: await make("safety-contacts", { name: "First aid", phone: "07700 900950" }),
    game: app.game.id,
    checkpoint: app.checkpoint.id,
    player: player.id,
    arrival: (await app.arrivalOf(player)).id,
    phone: player.phone.slice(1),
    staff: app.adminStaff.id,
    invitation: invitation.id,
  };
  const { game, checkpoint } = known;
  const body = { game, checkpoint, player: player.id, delivery: "witnessed", reason: "Seen" };

  const endpoints = app.router.koa.stack.map(({ methods, path, name }) => {
    const method = methods.find((each) => each !== "HEAD");
    return { method, path, guard: name, label: `${method} ${path}` };
  });

  async function send(agent, { method, path }) {
    const address = path.replace(/:(\w+)/g, (_, name) => known[name] ?? "unknown");
    const query = path.startsWith("/api/") ? "" : `?${new URLSearchParams({ game, checkpoint })}`;
    const response = await agent.fetch(address + query, {
      method,
      headers: { "content-type": "application/json", "x-csrf-token": agent.csrf },
      body: method === "GET" ? undefined : JSON.stringify({ ...body, game: query ? game : undefined }),
    });
    const endless = response.headers.get("content-type")?.includes("event-stream");
    const text = endless ? ((await response.body.cancel()) ?? "") : await response.text();
    const toSignIn = response.headers.get("location")?.startsWith("/login");
    return { status: toSignIn ? 401 : response.status, text };
  }

  /** Sends every address, and gives those that the check faults. None may change the game or the staff. */
  async function walk(agent, isFault) {
    const tables = [
      "games",
      "checkpoints",
      "routes",
      "tracks",
      "players",
      "arrivals",
      "adjustments",
      "unknownBibs",
      "corrections",
      "safetyContacts",
      "trusts",
      "claims",
      "staff",
      "invitations",
    ];
    const records = () => Promise.all(tables.map((table) => app.store.find(table, {})));
    const before = await records();
    const faults = [];
    const last = endpoints.filter(({ path }) => path === "/logout");
    for (const endpoint of [...endpoints.filter((each) => !last.includes(each)), ...last]) {
      const answer = await send(agent, endpoint);
      if (answer.status === 500 || isFault(endpoint, answer))
        faults.push(`${endpoint.label}: ${answer.status}`);
    }
    expect(await records()).toEqual(before);
    return faults;
  }

  return { app, endpoints, walk };
}

test("every address names its guard, and only those listed are public", async () => {
  const { endpoints } = await startWalk();
  expect(endpoints.filter(({ guard }) => ![...STAFF_GUARDS, ...OTHER_GUARDS].includes(guard))).toEqual([]);
  expect(endpoints.flatMap(({ guard, label }) => (guard === "anyone" ? label : [])).sort()).toEqual(PUBLIC);
});

test("a stranger gets through no other, and learns no player's name from any", async () => {
  const { app, walk } = await startWalk();
  const refusal = { "holder of a link": [403, 404], "trusted phone": [403], vonage: [503] };
  const faults = await walk(
    app.visitor(),
    ({ label, guard }, { status, text }) =>
      text.includes(SECRET_NAME) || (!PUBLIC.includes(label) && !(refusal[guard] ?? [401]).includes(status)),
  );
  expect(faults).toEqual([]);
});

test("a marshal of another checkpoint gets through none for this desk or for organisers", async () => {
  const { app, walk } = await startWalk();
  const marshal = await app.addMarshal("sam", [await app.addCheckpoint()]);
  const faults = await walk(marshal, ({ guard, path }, { status }) => {
    const barred =
      guard === "organiser" || guard === "desk staff" || path === "/" || path.startsWith("/desk/");
    return barred && status !== 403;
  });
  expect(faults).toEqual([]);
});

test("a marshal of another game gets nothing of this one", async () => {
  const { app, walk } = await startWalk();
  const other = await app.put("games", newGame({ name: "Other", country: "GB" }));
  const marshal = await app.addMarshal("sam", [await app.addCheckpoint({ gameId: other.id })]);
  const faults = await walk(marshal, ({ guard, path }, { status, text }) => {
    const barred = STAFF_GUARDS.includes(guard) && (guard !== "staff" || /:game|:checkpoint/.test(path));
    return text.includes(SECRET_NAME) || (barred && status !== 403);
  });
  expect(faults).toEqual([]);
});

test("no write for staff is taken from a browser without its CSRF token", async () => {
  const { app, walk } = await startWalk();
  app.admin.csrf = "";
  const faults = await walk(
    app.admin,
    ({ method, guard }, { status }) => method !== "GET" && STAFF_GUARDS.includes(guard) && status !== 403,
  );
  expect(faults).toEqual([]);
});
