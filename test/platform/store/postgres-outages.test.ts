import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import pino from "pino";
import { expect, onTestFinished, test } from "vitest";
import { StartupError } from "../../../src/platform/errors.ts";
import { StoreUnavailable } from "../../../src/platform/store/store.ts";
import { newLocation, postgresServer } from "../../support/postgres.ts";
import { PASSWORD, sql } from "../../support/postgres-server.ts";
import { gate, increment, listen, open, times } from "./stores.ts";

async function expectUnavailable(store) {
  const calls = [
    ...times(20, () => increment(store)),
    ...times(20, () => store.count("settings", {})),
    store.exclusive("key", async () => 1),
  ];
  for (const { reason } of await Promise.allSettled(calls)) expect(reason).toBeInstanceOf(StoreUnavailable);
}

/** A way to the database that can go silent without closing anything, as a cut cable does. */
async function cableTo(location) {
  const { port } = await postgresServer();
  const cable = { cut: false, location };
  const proxy = createServer((near) => {
    const far = connect(port, "127.0.0.1");
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on("data", (data) => cable.cut || to.write(data));
      from.on("error", () => undefined).on("close", () => to.destroy());
    }
  }).listen(0, "127.0.0.1");
  await once(proxy, "listening");
  onTestFinished(() => void proxy.close());
  cable.location = {
    ...location,
    databaseUrl: location.databaseUrl.replace(`:${port}/`, `:${proxy.address().port}/`),
  };
  return cable;
}

test.each([false, true])(
  "while the server is down (crashed: %s) calls fail, and then it recovers",
  async (crash) => {
    const [server, location] = [await postgresServer(), await newLocation("postgres")];
    const logged = [];
    const store = await open(location, pino({}, { write: (line) => logged.push(line) }));
    await increment(store);
    const heard = listen(store);
    await server.stop({ crash });
    await expectUnavailable(store);
    await expect(open(location)).rejects.toThrow(StartupError);
    await server.start();
    await expect.poll(() => heard).toEqual(["unknown"]);
    expect(await increment(await open(location))).toBe(2);
    await expect.poll(() => heard).toEqual(["unknown", { table: "settings", id: "counter" }]);
    expect(await increment(store)).toBe(3);
    expect(logged.join()).toContain("PostgreSQL is away");
    expect(logged.join()).not.toContain(PASSWORD);
  },
);

test("while the server is silent calls fail rather than hang, and then it recovers", async () => {
  const cable = await cableTo(await newLocation("postgres"));
  const store = await open(cable.location);
  await increment(store);
  cable.cut = true;
  await expectUnavailable(store);
  await expectUnavailable(store);
  cable.cut = false;
  await expect.poll(() => increment(store)).toBe(2);
  cable.cut = true;
  await store.close();
});

test("work that outlives a lost connection gets its key back", async () => {
  const location = await newLocation("postgres");
  const store = await open(location);
  const heard = listen(store);
  const [started, finish] = [gate(), gate()];
  const holding = store.exclusive("key", () => {
    started.open();
    return finish.opened;
  });
  await started.opened;
  await sql(
    location.databaseUrl,
    "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'checkpoint'",
  );
  await expect.poll(() => heard).toEqual(["unknown"]);
  const entered = (await open(location)).exclusive("key", async () => "entered");
  expect(await Promise.race([entered, sleep(300, "waiting")])).toBe("waiting");
  finish.open();
  await holding;
  expect(await entered).toBe("entered");
});
