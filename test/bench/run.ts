import { cpus, totalmem } from "node:os";
import { liveViews, slowVonage, throughput, trusted } from "./load.ts";
import { predictions } from "./predictions.ts";
import { tidyUp } from "./rig.ts";
import { scoring, stillOut } from "./scoring.ts";
import { desk, lowdb, postgres } from "./size.ts";

const PARTS = {
  throughput,
  trusted,
  liveViews,
  slowVonage,
  desk,
  lowdb,
  postgres,
  scoring,
  stillOut,
  predictions,
};
const GIVE_UP_AFTER_MS = 20 * 60_000;

const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !Object.hasOwn(PARTS, name));
if (unknown.length > 0)
  throw new Error(`There is no part "${unknown[0]}". Choose from: ${Object.keys(PARTS).join(", ")}.`);

async function stop(code: number) {
  await tidyUp();
  process.exit(code);
}

setTimeout(() => {
  console.error("The benchmark took too long, and was stopped.");
  stop(1);
}, GIVE_UP_AFTER_MS);
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stop(1));

console.log(
  `Node ${process.version}, ${cpus().length} x ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB`,
);
try {
  for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
    await PARTS[name]();
    await tidyUp();
  }
} catch (error) {
  console.error(error);
  await stop(1);
}
await stop(0);
