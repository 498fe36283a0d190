import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { removeAll, StoreUnavailable, UniqueViolation } from "../../../src/platform/store/store.ts";
import { STORE_KINDS } from "../../support/postgres.ts";
import { arrival, game, player, row, setting } from "./rows.ts";
import { gate, ids, increment, listen, open, openWithGame, put, times } from "./stores.ts";

describe.each(STORE_KINDS)("%s", (kind) => {
  test("gives back what was put, also after a restart", async () => {
    const { store, location } = await openWithGame(kind);
    const tap = arrival("a", { playerId: "p", arrivedAt: 1_798_000_000_123, practice: true });
    const rows = {
      players: [player("p", { name: `Zoë "O'Neil"; DROP TABLE players; -- \\ $1 \n\u2028🏃` })],
      arrivals: [tap],
      tapReceipts: [row("tapReceipts", { id: "r", gameId: "g", arrival: tap })],
      staff: [row("staff", { id: "s", checkpointIds: ["c", "d"] })],
    };
    await put(store, rows);
    await store.close();
    const reopened = await open(location);
    for (const [table, [stored]] of Object.entries(rows))
      expect(await reopened.get(table, stored.id)).toEqual(stored);
    expect(await reopened.get("players", "nobody")).toBeUndefined();
  });

  test("orders by code point with nulls first, and searches for text literally", async () => {
    const { store } = await openWithGame(kind);
    const teams = [null, "B", "_", "a", "a b", "a%", "ab", "é", "ｱ", "🏃"];
    await put(store, { players: teams.map((team, n) => player(`p${9 - n}`, { team })) });
    const found = async (query) =>
      (await store.find("players", { gameId: "g" }, { orderBy: "team", ...query })).map(({ team }) => team);
    expect(await found({})).toEqual(teams);
    expect(await found({ descending: true })).toEqual(teams.toReversed());
    expect(await found({ contains: { field: "team", all: ["%"] } })).toEqual(["a%"]);
  });

  test("takes a NUL or half an emoji, and finds the row by it", async () => {
    const { store } = await openWithGame(kind);
    await put(store, { settings: [setting("a\0", "b\0\ud83c")] });
    expect(await store.get("settings", "a\0")).toBeDefined();
    expect(await store.count("settings", { value: "b\0\ud83c" })).toBe(1);
  });

  test("refuses a row that it could not read back", async () => {
    const { store } = await openWithGame(kind);
    await expect(put(store, { limits: [{ id: "l", count: Number.NaN, expiresAt: 0 }] })).rejects.toThrow(
      "count",
    );
    expect(await store.count("limits", {})).toBe(0);
  });

  test("shows a transaction's writes to nobody else, and keeps none if it throws", async () => {
    const { store } = await openWithGame(kind);
    const attempt = store.transact(async (tx) => {
      tx.put("players", player("p"));
      expect(await Promise.all([tx.count("players", {}), store.count("players", {})])).toEqual([1, 0]);
      throw new Error("changed my mind");
    });
    await expect(attempt).rejects.toThrow("changed my mind");
    expect(await store.count("players", {})).toBe(0);
  });

  test("checks unique indexes at commit, so that two players can swap bibs", async () => {
    const { store } = await openWithGame(kind);
    await put(store, { players: [player("p", { bibKey: "1" }), player("q", { bibKey: "2" })] });
    await expect(put(store, { players: [player("r", { bibKey: "1" })] })).rejects.toThrow(UniqueViolation);
    await store.transact(async (tx) => {
      tx.put("players", player("p", { bibKey: "2" }));
      expect(await tx.count("players", { gameId: "g", bibKey: "2" })).toBe(2);
      tx.put("players", player("q", { bibKey: "1" }));
    });
    expect(await ids(store.find("players", {}, { orderBy: "bibKey" }))).toEqual(["q", "p"]);
  });

  test("runs concurrent transactions as if one at a time", async () => {
    const { store } = await openWithGame(kind);
    const values = await Promise.all(times(100, () => increment(store)));
    expect(values.sort((a, b) => a - b)).toEqual(times(100, (n) => n + 1));
    const joinIfRoom = (n) =>
      store.transact(async (tx) => {
        if ((await tx.count("players", { gameId: "g" })) < 5) tx.put("players", player(`p${n}`));
      });
    await Promise.all(times(40, joinIfRoom));
    expect(await store.count("players", {})).toBe(5);
  });

  test("writes and removes 50,000 rows in one transaction", async () => {
    const { store } = await openWithGame(kind);
    const heard = listen(store);
    await put(store, { players: times(50_000, (n) => player(`p${n}`, { sortKey: String(99_999 - n) })) });
    expect(await store.count("players", { gameId: "g" })).toBe(50_000);
    expect(await ids(store.find("players", { gameId: "g" }, { orderBy: "sortKey", limit: 2 }))).toEqual([
      "p49999",
      "p49998",
    ]);
    await store.transact((tx) => removeAll(tx, "players", { gameId: "g" }));
    expect(await store.count("players", {})).toBe(0);
    expect(heard).toEqual(["unknown", "unknown"]);
  });

  test("keeps work under one key apart, and frees the key when it throws", async () => {
    const { store } = await openWithGame(kind);
    const steps = [];
    const work = async (name) => {
      steps.push(`${name} in`);
      await sleep(20);
      steps.push(`${name} out`);
      throw new Error(name);
    };
    await Promise.allSettled(["a", "b"].map((name) => store.exclusive("key", () => work(name))));
    expect(steps).toEqual(["a in", "a out", "b in", "b out"]);
  });

  test("lets 150 callers hold nested keys at once and transact inside them", async () => {
    const { store } = await openWithGame(kind);
    const everyone = gate();
    const inside = async () => {
      if ((await increment(store)) === 150) everyone.open();
      await everyone.opened;
      return (await store.get("settings", "counter")).value;
    };
    const seen = await Promise.all(
      times(150, (n) => store.exclusive(`outer ${n}`, () => store.exclusive(`inner ${n}`, inside))),
    );
    expect(new Set(seen)).toEqual(new Set(["150"]));
  });

  test("reports each committed change once, with what the row belongs to", async () => {
    const { store } = await openWithGame(kind);
    await put(store, { players: [player("p")] });
    store.subscribe(() => {
      throw new Error("a faulty listener");
    });
    const heard = listen(store);
    const stopped = [];
    store.subscribe((changes) => stopped.push(changes))();
    await put(store, { arrivals: [arrival("a", { playerId: "p" })] });
    await put(store, { players: [player("q", { linkKey: "key-p" })] }).catch(() => undefined);
    await store.transact(async (tx) => tx.remove("arrivals", "a"));
    const change = { table: "arrivals", id: "a", gameId: "g", checkpointId: "c", playerId: "p" };
    expect(heard).toEqual([change, change]);
    expect(stopped).toEqual([]);
  });

  test("takes a snapshot of one moment", async () => {
    const { store } = await openWithGame(kind);
    await put(store, { players: times(1200, (n) => player(`p${n}`)) });
    let rows = 0;
    for await (const page of store.snapshot()) {
      rows += page.rows.length;
      await put(store, { games: [game(`later${rows}`)], players: [player(`later${rows}`)] });
    }
    expect(rows).toBe(1202);
  });

  test("refuses writes once closed", async () => {
    const { store } = await openWithGame(kind);
    await store.close();
    await expect(increment(store)).rejects.toThrow(StoreUnavailable);
  });
});
