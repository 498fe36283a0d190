import { writeSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import pino from "pino";
import { newId } from "../../../src/platform/ids.ts";
import { openStore } from "../../../src/platform/store/open.ts";

const [job, location] = process.argv.slice(2);
const store = await openStore(JSON.parse(location), pino({ level: "silent" }));
const say = (line) => writeSync(1, `${line}\n`);
// Its test kills it long before this.
const LIFETIME_MS = 60_000;
setTimeout(() => process.exit(1), LIFETIME_MS);

/** Each transaction adds a row and counts it, so any state but a whole number of them shows. */
async function keepWriting() {
  for (;;) {
    const id = newId();
    await store.transact(async (tx) => {
      const count = Number((await tx.get("settings", "counter"))?.value ?? 0);
      tx.put("settings", { id: "counter", value: String(count + 1) });
      tx.put("limits", { id, count, expiresAt: 0 });
    });
    say(id);
    await sleep(1);
  }
}

async function keepFolding() {
  for (;;) await store.purge();
}

const jobs = {
  write: () => Promise.all([keepWriting(), keepWriting(), keepWriting()]),
  writeAndFold: () => Promise.all([jobs.write(), keepFolding()]),
  hold: () =>
    store.exclusive("key", () => {
      say("held");
      return sleep(LIFETIME_MS);
    }),
  async overfill() {
    const put = (id, size) =>
      store
        .transact(async (tx) => tx.put("settings", { id, value: "x".repeat(size) }))
        .then(
          () => "stored",
          (error) => error.constructor.name,
        );
    const outcomes = [await put("before", 10), await put("large", 1_000_000), await put("after", 10)];
    say(JSON.stringify({ outcomes, ids: (await store.find("settings", {})).map(({ id }) => id) }));
    process.exit(0);
  },
};
await jobs[job]();
