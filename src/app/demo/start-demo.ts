import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import { MINUTE } from "../../core/rules/time.ts";
import type { Services } from "../../platform/services.ts";
import { type Running, startServer } from "../server.ts";
import type { Config } from "../settings/config.ts";
import { act } from "./act.ts";
import { STARTED_MINUTES_AGO } from "./sample-race.ts";
import { type Step, scriptFor } from "./script.ts";
import { setUpRace } from "./set-up.ts";

/**
 * Serves a new store with the sample race in mid-play. No history is written by hand: the server starts
 * on a clock that is behind, and the race so far is played through it at speed until the clock has caught up.
 */
export async function startDemo(config: Config, log: Logger): Promise<Running> {
  let behindMs = (STARTED_MINUTES_AGO + 5) * MINUTE;
  const running = await startServer(config, log, () => Date.now() - behindMs);
  const { services, simulator } = running;
  try {
    if (!simulator) throw new Error("The demo runs in practice mode alone.");
    const now = Date.now();
    const race = await setUpRace(services, now - (now % MINUTE) - STARTED_MINUTES_AGO * MINUTE);
    const take = (step: Step): Promise<unknown> =>
      act({ services, simulator, organiser: race.organiser }, step);
    const script = scriptFor(race, now);
    for (const step of script.filter(({ at }) => at <= now)) {
      behindMs = Math.min(behindMs, Date.now() - step.at);
      await take(step);
      await outboxSettled(services);
    }
    behindMs = 0;

    const stopping = new AbortController();
    const toCome = script.filter(({ at }) => at > now);
    const playing = playOn(toCome, now, stopping.signal, (step) =>
      take(step).catch((err: unknown) => log.warn({ err }, "A simulated step failed")),
    );
    async function stop(): Promise<void> {
      stopping.abort();
      await playing;
      await running.stop();
    }
    return { ...running, stop };
  } catch (error) {
    await running.stop();
    throw error;
  }
}

/** Keeps the pauses between steps, so that a laptop that has slept carries on where it was. */
async function playOn(
  steps: readonly Step[],
  from: number,
  signal: AbortSignal,
  take: (step: Step) => Promise<unknown>,
): Promise<void> {
  let last = from;
  for (const step of steps) {
    await sleep(step.at - last, undefined, { signal }).catch(() => undefined);
    if (signal.aborted) return;
    await take(step);
    last = step.at;
  }
}

/** The clock must not jump under a job, whose lease would run out. */
async function outboxSettled({ store, clock }: Services): Promise<void> {
  while ((await store.find("outbox", {})).some(({ leased, dueAt }) => leased || dueAt <= clock()))
    await sleep(1);
}
