import { load } from "cheerio";
import { parse } from "csv-parse/sync";
import { expect, onTestFinished } from "vitest";
import { arrival as arrivalRecord } from "../../src/core/records/arrivals.ts";
import { withLane } from "../../src/core/rules/arrivals.ts";
import { newId } from "../../src/platform/ids.ts";
import type { Agent } from "../support/agent.ts";
import { startApp } from "../support/app.ts";

export const MINUTE = 60_000;

/** By default it was confirmed on the web, at once. */
export function newArrival(player, checkpoint, arrivedAt: number, details = {}) {
  const confirmed = (details.status ?? "confirmed") === "confirmed";
  const fields = {
    id: newId(),
    gameId: checkpoint.gameId,
    checkpointId: checkpoint.id,
    playerId: player.id,
    status: "confirmed",
    lane: "confirmed",
    delivery: "web",
    arrivedAt,
    receivedAt: arrivedAt,
    confirmedAt: confirmed ? arrivedAt : null,
    via: confirmed ? "web" : null,
    entry: "live",
    practice: false,
  };
  return withLane(arrivalRecord.parse({ ...fields, ...details }));
}

/** An app whose game has this course, and began two hours ago as far as `seen` and `at` are concerned. */
export async function startRace({
  game = {},
  course = [{}, {}, {}],
  kind = "lowdb",
  location = undefined,
} = {}) {
  const app = await startApp({ kind, location });
  const start = Math.floor(app.now() / MINUTE) * MINUTE - 120 * MINUTE;
  const at = (minutes: number) => start + minutes * MINUTE;
  const [first, ...rest] = typeof course === "function" ? course(at) : course;
  const stops = [await app.put("checkpoints", { ...app.checkpoint, name: "A", ...first })];
  for (const details of rest)
    stops.push(await app.addCheckpoint({ name: "ABCDEFGH"[stops.length], ...details }));
  const base = `/games/${app.game.id}`;
  return {
    ...app,
    game: await app.put("games", { ...app.game, timeZone: "UTC", startsAt: start, ...game }),
    stops,
    base,
    at,
    seen: (player, place: number, minutes: number, details = {}) =>
      app.put(
        "arrivals",
        newArrival(player, stops[place], at(minutes), { staffId: app.adminStaff.id, ...details }),
      ),
    csv: async (name: string) =>
      parse(await (await app.admin.fetch(`${base}/export/${name}.csv`)).text(), { bom: true, columns: true }),
    standings: async (query = "") => standingsIn((await app.admin.get(`${base}/standings${query}`)).html),
  };
}

/** The rows of the standings in some HTML. */
export function standingsIn(html: string) {
  const $ = load(html);
  return $("#standings tbody tr")
    .toArray()
    .map((row) => ({
      rank: Number($(row).find(".rank").text()),
      name: $(row).find(".name").text(),
      points: Number($(row).find(".points").text()),
      time: $(row).find(".time").text(),
      finished: $(row).find(".finished").length > 0,
    }));
}

/** Follows a live stream as a page would. */
export async function watch(agent: Agent, path: string) {
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  const response = await agent.fetch(path, { signal: stop.signal, headers: { accept: "text/event-stream" } });
  expect(response.status).toBe(200);
  const stream = {
    text: "",
    ended: false,
    stop: () => stop.abort(),
    /** The last whole update that carried the element with this id. */
    latest: (id: string) =>
      (
        stream.text
          .split("\n\n")
          .slice(0, -1)
          .findLast((event) => event.includes(`id="${id}"`)) ?? ""
      ).replace(/^data: /gm, ""),
  };
  const read = async () => {
    for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) stream.text += chunk;
    stream.ended = true;
  };
  read().catch(() => undefined);
  await expect.poll(() => stream.text).toContain("event: update");
  return stream;
}
