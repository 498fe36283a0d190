import { startApi } from "../api/client.ts";
import { MINUTE } from "./support.ts";

const KINDS = { S: "start", F: "finish" };

/** The app with an event set up through the API, three hours after its start. S is the start and F the finish. */
export async function startEvent({
  course = "SABF",
  routes = {},
  game = {},
  kind = "lowdb",
  app = undefined,
} = {}) {
  const started = app ?? (await startApi({ kind }));
  const { api, admin } = started;
  const zero = Math.floor(started.now() / MINUTE) * MINUTE - 180 * MINUTE;
  const time = (minutes: number) => new Date(zero + Math.round(minutes * MINUTE)).toISOString();
  const made = await api.create("/api/games", { name: "Event", timeZone: "UTC", startsAt: time(0), ...game });
  const pages = `/games/${made.id}`;
  const base = `/api${pages}`;
  const at = {};
  for (const name of course) at[name] = await api.create(`${base}/checkpoints`, { name, kind: KINDS[name] });
  const idsOf = (stops: string) => [...stops].map((name) => at[name].id);
  const route = {};
  for (const [name, stops] of Object.entries(routes))
    route[name] = await api.create(`${base}/routes`, { name, checkpoints: idsOf(stops) });
  let bib = 0;

  /** Witnesses punches such as "A10 F20.5", in minutes and in the order given. Gives the answers. */
  async function punch(player, punches: string) {
    const answers = [];
    for (const [, name, minutes] of punches.matchAll(/(\w)(-?[\d.]+)/g)) {
      const tap = { checkpoint: at[name].id, player: player.id, arrivedAt: time(Number(minutes)) };
      answers.push(await api.create(`${base}/arrivals`, { ...tap, delivery: "witnessed", reason: "Punch" }));
    }
    return answers;
  }

  return {
    ...started,
    game: made,
    pages,
    base,
    at,
    route,
    time,
    idsOf,
    punch,
    /** Enters a player, on the route with this name, and gives the stored record. */
    async enter(name: string, on = undefined, details = {}, punches = "") {
      const phone = `+447700900${String(++bib).padStart(3, "0")}`;
      const { id } = await api.create(`${base}/players`, {
        name,
        bib,
        phone,
        route: route[on]?.id,
        ...details,
      });
      await punch({ id }, punches);
      return started.store.get("players", id);
    },
    rows: (query = "") => api.items(`${base}/standings${query}`),
    page: (path: string) => admin.get(pages + path),
    /** A player's arrivals as "A10", in order of time. */
    async visitsOf(player) {
      const all = await api.items(`${base}/arrivals`);
      const nameOf = (id) => Object.keys(at).find((name) => at[name].id === id);
      return all
        .filter((arrival) => arrival.player === player.id)
        .map(({ checkpoint, arrivedAt }) => [nameOf(checkpoint), (Date.parse(arrivedAt) - zero) / MINUTE])
        .sort((a, b) => a[1] - b[1] || a[0].localeCompare(b[0]))
        .map((visit) => visit.join(""))
        .join(" ");
    },
  };
}
