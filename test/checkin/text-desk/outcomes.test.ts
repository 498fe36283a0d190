import { expect, test } from "vitest";
import { BATCH_EVERY_MS } from "../../../src/checkin/text-desk/outcomes.ts";
import { MINUTE } from "../../../src/core/rules/time.ts";
import { startApp } from "../../support/app.ts";
import { STORE_KINDS } from "../../support/postgres.ts";
import { MARSHAL, startTextDesk } from "./support.ts";

async function toldAfter(app, ms) {
  const before = app.textsTo(MARSHAL).length;
  app.advance(ms);
  await app.settled();
  return app.textsTo(MARSHAL).slice(before);
}

test.each(STORE_KINDS)("each outcome is told once, in batches, on %s", async (kind) => {
  const { app, ada, bob, text } = await startTextDesk({ kind });
  for (const bib of ["3", "4", "5"]) await app.addPlayer({ name: "Cy", bib });
  await text("42 17 3 4 5");
  for (const { phone } of [ada, bob]) await app.reply(phone, app.simulator.lastCode(phone));
  await text("SEEN 4");
  await text("UNDO 5");
  expect(await toldAfter(app, BATCH_EVERY_MS)).toEqual(["Checkpoint 1. Confirmed: 42 Ada, 17 Bob."]);
  expect(await toldAfter(app, BATCH_EVERY_MS)).toEqual([]);

  app.advance(20 * MINUTE);
  await expect.poll(() => app.store.count("arrivals", { status: "expired" })).toBe(1);
  await toldAfter(app, BATCH_EVERY_MS);
  expect(app.textsTo(MARSHAL).filter((body) => body.includes("Not confirmed: 3 Cy."))).toHaveLength(1);
  expect(await app.store.count("outbox", { kind: "outcomes" })).toBe(0);
  expect(await app.store.count("awaitedArrivals", {})).toBe(0);
});

test("a batch that was due survives a restart", async () => {
  const { app, ada, text } = await startTextDesk();
  await text("42");
  await app.reply(ada.phone, app.simulator.lastCode(ada.phone));
  await app.stop();
  const again = await startApp({ location: app.location });
  expect(await toldAfter(again, BATCH_EVERY_MS)).toEqual(["Checkpoint 1. Confirmed: 42 Ada."]);
});
