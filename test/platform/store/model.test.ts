import fc from "fast-check";
import { expect, test } from "vitest";
import { removeAll, UniqueViolation } from "../../../src/platform/store/store.ts";
import { STORE_KINDS } from "../../support/postgres.ts";
import { runs } from "../../support/quick.ts";
import { game, player } from "./rows.ts";
import { open, openWithGame, put } from "./stores.ts";

const id = fc.constantFrom(..."abcdefghijkl");
const fields = {
  gameId: fc.constantFrom("g", "h"),
  bibKey: fc.constantFrom(null, null, null, "1", "2", "10", "A"),
  teamKey: fc.constantFrom(null, "red", "Red", "blue"),
  sortKey: fc.constantFrom("", "a", "a b", "ab", "B", "é", "ｱ", "🏃"),
  withdrawn: fc.boolean(),
};
const conditions = Object.entries({ id, ...fields }).map(([name, value]) =>
  fc.oneof(value, fc.array(value, { maxLength: 3 })).map((wanted) => [name, wanted]),
);
const paging = {
  descending: fc.boolean(),
  offset: fc.nat(2),
  limit: fc.nat(4),
  contains: fc.record({
    field: fc.constantFrom("sortKey", "teamKey"),
    all: fc.subarray(["a", "e", "d"], { maxLength: 2 }),
  }),
};
const sometimes = (shape) =>
  fc.record(
    Object.fromEntries(
      Object.entries(shape).map(([name, value]) => [name, fc.option(value, { nil: undefined, freq: 2 })]),
    ),
  );
const read = fc.record({
  where: fc
    .tuple(fc.subarray(["g", "h"]), fc.array(fc.oneof(...conditions), { maxLength: 2 }))
    .map(([games, others]) => ({
      gameId: games.length > 0 ? games : undefined,
      ...Object.fromEntries(others),
    })),
  query: fc.oneof(
    sometimes({ ...paging, after: id }),
    sometimes({ ...paging, orderBy: fc.constantFrom("sortKey", "teamKey") }),
  ),
  id,
});
const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      put: fc.tuple(id, fc.record(fields)).map(([key, values]) => player(key, values)),
    }),
  },
  fc.record({ remove: id }),
  { weight: 2, arbitrary: fc.record({ read }) },
);
const transaction = fc.record({
  steps: fc.array(step, { maxLength: 8 }),
  reads: fc.array(read, { maxLength: 4 }),
  ending: fc.constantFrom(...Array(20).fill("commit"), "throw", "throw", "restart"),
});

function compare(a, b) {
  if (a === null || b === null) return Number(b === null) - Number(a === null);
  return Buffer.compare(Buffer.from(a), Buffer.from(b));
}

/** The interface's promises, in the most naive way. */
function modelFind(
  model,
  where,
  { orderBy = "id", descending, after, contains, offset = 0, limit = Infinity } = {},
) {
  const sign = descending ? -1 : 1;
  return [...model.values()]
    .filter((row) =>
      Object.entries(where).every(
        ([name, wanted]) => wanted === undefined || [wanted].flat().includes(row[name]),
      ),
    )
    .filter((row) => after === undefined || sign * compare(row.id, after) > 0)
    .filter((row) => !contains || contains.all.every((part) => row[contains.field]?.includes(part)))
    .sort((a, b) => sign * (compare(a[orderBy], b[orderBy]) || compare(a.id, b.id)))
    .slice(offset, offset + limit);
}

async function expectSame(reader, model, { where, query, id }) {
  expect(await reader.get("players", id)).toEqual(model.get(id));
  expect(await reader.find("players", where, query)).toEqual(modelFind(model, where, query));
  expect(await reader.count("players", where)).toBe(modelFind(model, where).length);
}

function bibsClash(model) {
  const bibs = [...model.values()].flatMap(({ gameId, bibKey }) =>
    bibKey === null ? [] : `${gameId} ${bibKey}`,
  );
  return new Set(bibs).size < bibs.length;
}

async function applySteps(tx, model, steps) {
  for (const { put, remove, read } of steps) {
    if (put) {
      tx.put("players", put);
      model.set(put.id, put);
    } else if (remove) {
      tx.remove("players", remove);
      model.delete(remove);
    } else await expectSame(tx, model, read);
  }
}

test.each(STORE_KINDS)("%s behaves as a plain map does, whatever is done to it", async (kind) => {
  let { store, location } = await openWithGame(kind);
  await put(store, { games: [game("h")] });
  const abandoned = new Error("abandoned");
  const property = fc.asyncProperty(
    fc.array(transaction, { minLength: 4, maxLength: 12 }),
    async (transactions) => {
      await store.transact((tx) => removeAll(tx, "players", {}));
      let model = new Map();
      for (const { steps, reads, ending } of transactions) {
        let draft = model;
        const failure = await store
          .transact(async (tx) => {
            draft = new Map(model);
            await applySteps(tx, draft, steps);
            if (ending === "throw") throw abandoned;
          })
          .catch((error) => error);
        if (ending === "throw") expect(failure).toBe(abandoned);
        else expect(failure).toEqual(bibsClash(draft) ? expect.any(UniqueViolation) : undefined);
        if (!failure) model = draft;
        if (ending === "restart") store = await store.close().then(() => open(location));
        for (const each of reads) await expectSame(store, model, each);
        expect(await store.find("players", {})).toEqual(modelFind(model, {}));
      }
    },
  );
  await fc.assert(property, { seed: 8, numRuns: runs(150) });
});
