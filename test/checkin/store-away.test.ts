import { expect, test, vi } from "vitest";
import { StoreUnavailable } from "../../src/platform/store/store.ts";
import { startApp } from "../support/app.ts";

/** Fails the next transaction that follows this call to Vonage, with or without having committed it. */
function failWriteAfter({ store, services: { gateway } }, call, committed) {
  const [ask, transact] = [gateway[call], store.transact.bind(store)];
  vi.spyOn(gateway, call).mockImplementationOnce(async (...args) => {
    const answer = await ask(...args);
    vi.spyOn(store, "transact").mockImplementationOnce(async (work) => {
      if (committed) await transact(work);
      throw new StoreUnavailable("The store is away.");
    });
    return answer;
  });
}

test.each([false, true])("a send is not lost with the write of it (committed: %s)", async (committed) => {
  const app = await startApp();
  const ada = await app.addPlayer();
  app.simulator.settings.conflictNamesRequest = false;
  failWriteAfter(app, "startCode", committed);
  await app.reply(ada.phone, await app.tap(ada));
  expect(await app.statusOf(ada)).toBe("confirmed");
  expect(app.simulator.calls.filter(({ call }) => call === "start")).toHaveLength(1);
});

test.each([false, true])(
  "a right code counts once though its write fails (committed: %s)",
  async (committed) => {
    const app = await startApp();
    const ada = await app.addPlayer();
    app.simulator.settings.webhooks = false;
    const code = await app.tap(ada);
    failWriteAfter(app, "checkCode", committed);
    expect((await app.enter(await app.linked(ada), ada, code)).status).toBe(503);
    await expect.poll(() => app.arrivalOf(ada)).toMatchObject({ status: "confirmed", via: "web" });
    expect(await app.store.count("activity", { action: "confirmed" })).toBe(1);
  },
);
