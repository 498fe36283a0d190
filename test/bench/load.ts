import { setTimeout as sleep } from "node:timers/promises";
import { fictionPhone } from "../support/fiction.ts";
import { open, startApp, startBare } from "./rig.ts";
import { inTurns, LANES, ms, percentile, perSecond, report, timed, walker } from "./timing.ts";

const STEPS = 40;
const rates = (a: number, b: number) => `${a.toFixed(0)}/s / ${b.toFixed(0)}/s`;

export async function throughput() {
  const [app, bare] = [await startApp({ finished: 0, fresh: 1000 }), await startBare()];
  const ours = (webhooks: boolean) => () => {
    app.simulator.settings.webhooks = webhooks;
    return perSecond(STEPS, () => walker(app));
  };
  const [withWebhooks, yardstick, plain] = await inTurns(
    5,
    ours(true),
    () => perSecond(STEPS, (lane) => () => bare(fictionPhone(lane))),
    ours(false),
  );
  report("Check-ins a second, against the bare handler", rates(plain, yardstick), plain / yardstick, {
    least: 0.8,
  });
  report(
    "  the same, also taking Vonage's status webhooks",
    rates(withWebhooks, yardstick),
    withWebhooks / yardstick,
  );
  const page = await walker(app)();
  report("The player's code page, compressed", "1 request", page.length / 1000, { most: 6, unit: "KB" });
}

export async function trusted() {
  const [app, bare] = [await startApp({ finished: 0, fresh: 1000, trustPhones: true }), await startBare()];
  const [first, ...rest] = app.course;
  /** The presses of one lane, whose players have passed their one code beforehand. */
  async function presses() {
    const queue = [];
    while (queue.length < STEPS) {
      const player = app.nextPlayer();
      await app.checkIn(player, first);
      queue.push(...rest.map((checkpoint) => () => app.press(player, checkpoint)));
    }
    return () => queue.shift()();
  }
  const [pressed, yardstick] = await inTurns(
    5,
    async () => {
      const lanes = await Promise.all(Array.from({ length: LANES }, presses));
      return perSecond(STEPS, (lane) => lanes[lane]);
    },
    () => perSecond(STEPS, (lane) => () => bare(fictionPhone(lane))),
  );
  report(
    "Trusted check-ins a second, against the bare handler",
    rates(pressed, yardstick),
    pressed / yardstick,
    { least: 2 },
  );
  const page = await (await presses())();
  report("The player's page with its button, compressed", "1 request", page.length / 1000, {
    most: 6,
    unit: "KB",
  });
}

export async function slowVonage() {
  const app = await startApp({ finished: 0, fresh: 5000 });
  const tail = (latencyMs: number) => async () => {
    app.simulator.settings.latencyMs = latencyMs;
    const taps = [];
    for (let n = 0; n < 300; n++) {
      taps.push(timed(() => app.tap(app.nextPlayer(), app.course[0])));
      await sleep(25);
    }
    const times = await Promise.all(taps);
    await sleep(latencyMs);
    return percentile(times, 0.99);
  };
  const [slow, quick] = await inTurns(5, tail(2000), tail(0));
  report("Tap, 99th percentile: Vonage taking 2 s, against 0 s", ms(slow, quick), slow / quick, {
    most: 1.2,
  });
}

export async function liveViews() {
  const app = await startApp({ finished: 200, fresh: 1000 });
  const checkedAt = new Map<string, number>();
  const delays: number[] = [];
  const desks = app.course.map(({ id }) => `/desk/${id}/live`);
  const standings = (await app.admin.get(`/games/${app.game.id}/standings`)).$("body").attr("data-live");

  async function watch(n: number) {
    const stream = await open(app.url + (n < 150 ? desks[n % desks.length] : standings), app.cookie);
    if (stream.statusCode !== 200) throw new Error(`A live view answered ${stream.statusCode}`);
    stream.on("error", () => undefined);
    if (n >= desks.length) return stream.resume();
    return stream.on("data", (bytes) => {
      for (const [, playerId] of String(bytes).matchAll(/id="row-(\w+)"[^>]*data-lane="confirmed"/g)) {
        const key = `${playerId} ${app.course[n].id}`;
        if (checkedAt.has(key)) delays.push(performance.now() - checkedAt.get(key));
        checkedAt.delete(key);
      }
    });
  }

  const rate = (watchers: number) => async () => {
    const streams = await Promise.all(Array.from({ length: watchers }, (_, n) => watch(n)));
    await sleep(500);
    checkedAt.clear();
    const note = (player, checkpoint) => checkedAt.set(`${player.id} ${checkpoint.id}`, performance.now());
    const result = await perSecond(STEPS, () => walker(app, note));
    await sleep(500);
    if (watchers > 0 && checkedAt.size > 0)
      console.log(`  (${checkedAt.size} confirmations were not seen on a stream)`);
    for (const stream of streams) stream.destroy();
    return result;
  };
  const [watched, unwatched] = await inTurns(5, rate(200), rate(0));
  report("Check-ins a second: 200 live views, against none", rates(watched, unwatched), watched / unwatched, {
    least: 0.7,
  });
  report(
    "  from posting the code to the desk, 95th percentile",
    `median ${percentile(delays, 0.5).toFixed(0)} ms`,
    percentile(delays, 0.95),
    { most: 250, unit: "ms" },
  );
}
