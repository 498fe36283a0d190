import { scryptSync } from "node:crypto";
import { expect, onTestFinished } from "vitest";
import { startServer } from "../../src/app/server.ts";
import { readConfig } from "../../src/app/settings/config.ts";
import { createLog } from "../../src/app/startup/log.ts";
import { staff as staffRecord } from "../../src/core/records/staff.ts";
import { newCheckpoint } from "../../src/organise/games/defaults.ts";
import { addPlayer } from "../../src/organise/players/save-player.ts";
import { newId } from "../../src/platform/ids.ts";
import { findOne } from "../../src/platform/store/store.ts";
import { Agent } from "./agent.ts";
import { newLocation, type StoreKind } from "./postgres.ts";

export const PASSWORD = "correct horse battery";
/** A hash names its own cost, and the real one would take most of each test's time. */
export const PASSWORD_HASH = `scrypt$16$1$1$$${scryptSync(PASSWORD, "", 32, { N: 16, r: 1, p: 1 }).toString("base64")}`;
export type App = Awaited<ReturnType<typeof startApp>>;

/** A six-digit code that is not this one. */
export function otherThan(code: string) {
  return code === "000000" ? "111111" : "000000";
}

function newStaff(details) {
  return staffRecord.parse({ id: newId(), passwordHash: PASSWORD_HASH, checkpointIds: [], ...details });
}

/** The whole app in practice mode, in this process, with `admin` signed in. It stops when the test ends. */
export async function startApp({ kind = "lowdb" as StoreKind, env = {}, location = undefined } = {}) {
  const where = location ?? (await newLocation(kind));
  const config = readConfig({
    PORT: "0",
    DATA_DIR: where.dataDir,
    DATABASE_URL: where.databaseUrl,
    DEFAULT_COUNTRY: "GB",
    VONAGE_RATE: "1000",
    ...env,
  });
  const logs: string[] = [];
  let offset = 0;
  const now = () => Date.now() + offset;
  const running = await startServer(config, createLog("debug", { write: (line) => logs.push(line) }), now);
  onTestFinished(running.stop);
  const { services, simulator, url } = running;
  const { store } = services;
  const game = await findOne(store, "games", {});
  const checkpoint = await findOne(store, "checkpoints", {});
  const adminStaff =
    (await findOne(store, "staff", { username: "admin" })) ??
    (await put("staff", newStaff({ username: "admin", role: "organiser" })));
  let players = await store.count("players", {});

  async function signIn(username: string) {
    const agent = new Agent(url);
    await agent.post("/login", { username, password: PASSWORD });
    return agent;
  }

  async function put(table, row) {
    await store.transact(async (tx) => tx.put(table, row));
    return row;
  }

  const admin = await signIn("admin");
  const arrivalOf = (player, at = checkpoint) =>
    findOne(store, "arrivals", { playerId: player.id, checkpointId: at.id });
  const statusOf = async (player, at = checkpoint) => (await arrivalOf(player, at))?.status;
  const press = (player, { at = checkpoint, delivery = "web", by = admin } = {}) =>
    by.post(`/verify/${player.phone.slice(1)}`, { checkpoint: at.id, delivery });

  /** Waits until the outbox holds nothing that is due. */
  async function settled() {
    const busy = async () =>
      (await store.find("outbox", {})).filter(({ dueAt, leased }) => leased || dueAt <= now() + 6000);
    await expect.poll(busy).toEqual([]);
  }

  return {
    ...running,
    location: where,
    store,
    simulator,
    logs,
    game,
    checkpoint,
    admin,
    adminStaff,
    now,
    signIn,
    put,
    arrivalOf,
    statusOf,
    settled,
    /** Posts the desk's form, and waits for nothing. */
    press,
    advance(ms: number) {
      offset += ms;
    },
    visitor: (headers = {}) => new Agent(url, headers),
    async addPlayer(details = {}, gameId = game.id) {
      const n = ++players;
      const input = {
        name: `Player ${n}`,
        phone: `+447700900${String(n).padStart(3, "0")}`,
        bib: String(n),
        ...details,
      };
      return (await addPlayer(services, adminStaff, gameId, input))._unsafeUnwrap().player;
    },
    async addCheckpoint(details = {}) {
      const position = await store.count("checkpoints", { gameId: details.gameId ?? game.id });
      return put(
        "checkpoints",
        newCheckpoint({ gameId: game.id, name: `Checkpoint ${position + 1}`, position, ...details }),
      );
    },
    /** A signed-in marshal of these checkpoints. */
    async addMarshal(username: string, checkpoints = [checkpoint], details = {}) {
      const checkpointIds = checkpoints.map(({ id }) => id);
      const staff = await put("staff", newStaff({ username, role: "marshal", checkpointIds }));
      const agent = await signIn(username);
      return Object.assign(agent, { staff: await put("staff", { ...staff, ...details }) });
    },
    /** Taps, and gives the code once it is on the phone. */
    async tap(player, options = {}) {
      await press(player, options);
      await expect.poll(() => statusOf(player, options.at)).toBe("pending");
      await settled();
      return simulator.lastCode(player.phone);
    },
    /** The texts from us, other than codes, that are on a phone. */
    textsTo: (phone: string) =>
      simulator.thread(phone).flatMap(({ kind, body }) => (kind === "text" ? body : [])),
    /** Texts us from a phone, and waits until it has been dealt with. */
    async reply(phone: string, body: string, options = {}) {
      expect(await simulator.reply(phone, body, options)).toBe(200);
      await settled();
    },
    /** A browser that has come through the player's link. */
    async linked(player) {
      const agent = new Agent(url);
      await agent.get(`/verify/${player.phone.slice(1)}?k=${player.linkKey}`);
      return agent;
    },
    /** Enters a code on the code page. */
    async enter(agent: Agent, player, pin: string) {
      return (await agent.get(`/verify/${player.phone.slice(1)}`)).submit("", { pin });
    },
    /** A player's row on the desk, as text. */
    rowOf: async (player, at = checkpoint) =>
      (await admin.get(`/?checkpoint=${at.id}`)).text(`#row-${player.id}`),
  };
}
