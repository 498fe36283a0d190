import { afterEach, expect, test, vi } from "vitest";
import { Channel } from "../../src/web/live-channel.ts";
import { silent } from "../platform/store/stores.ts";

afterEach(() => vi.useRealTimers());

/** When a second rendering starts, on a clock of the test's own, if a change comes during the first. */
async function secondRenderingAt(firstTakesMs) {
  vi.useFakeTimers();
  const starts = [];
  const render = () => {
    starts.push(performance.now());
    return new Promise((resolve) => setTimeout(resolve, firstTakesMs, "<p></p>"));
  };
  const channel = new Channel({ key: "desk", concerns: () => true, render }, silent);
  channel.watchers.add({ write: () => true });
  channel.notify("unknown");
  await vi.advanceTimersByTimeAsync(0);
  channel.notify("unknown");
  await vi.runAllTimersAsync();
  return starts[1] - starts[0];
}

test.each([
  ["a quick rendering is repeated soon", 2, 100],
  ["a slow one takes a twentieth of the time", 50, 1000],
  ["one that the store held up does not leave the page stale for twenty times as long", 2000, 4000],
])("%s", async (_, takesMs, nextAt) => {
  expect(await secondRenderingAt(takesMs)).toBe(nextAt);
});
