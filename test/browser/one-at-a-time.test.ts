import { expect, test, vi } from "vitest";
import { oneAtATime } from "../../src/browser/one-at-a-time.ts";

test("calls made during a run lead to one more run, after it", async () => {
  const held = { finish: undefined };
  const work = vi.fn().mockReturnValueOnce(
    new Promise((resolve) => {
      held.finish = resolve;
    }),
  );
  const run = oneAtATime(work);
  const first = run();
  await Promise.all([run(), run(), run()]);
  expect(work).toHaveBeenCalledTimes(1);
  held.finish();
  await first;
  expect(work).toHaveBeenCalledTimes(2);
});

test("a run that fails does not block the next", async () => {
  const work = vi.fn().mockRejectedValueOnce(new Error("Broken"));
  const run = oneAtATime(work);
  await expect(run()).rejects.toThrow("Broken");
  await run();
  expect(work).toHaveBeenCalledTimes(2);
});
