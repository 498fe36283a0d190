// Loaded into the app's process. For each line on stdin, it reports its peak memory and its longest pause since the last.
import { monitorEventLoopDelay } from "node:perf_hooks";
import { isMainThread } from "node:worker_threads";

if (isMainThread) {
  const delays = monitorEventLoopDelay({ resolution: 5 });
  process.stdin.on("data", () => {
    console.log(JSON.stringify({ peakMb: process.resourceUsage().maxRSS / 1024, pauseMs: delays.max / 1e6 }));
    delays.reset();
    delays.enable();
  });
}
