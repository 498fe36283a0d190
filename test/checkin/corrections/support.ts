import { client } from "../../api/client.ts";
import { MINUTE, startRace } from "../../results/support.ts";

/** A race over A, B and C that began two hours ago, with Ada (17) and Bob (42). Times are in minutes from its start. */
export async function startCorrecting({ game = {}, ...options } = {}) {
  const app = await startRace({ game: { order: "fixed", ...game }, ...options });
  const { body: document } = await app.visitor().json("GET", "/api/openapi.json");
  const as = (agent) => client(document, agent);
  const [api, root] = [as(app.admin), `/api${app.base}`];
  const ada = await app.addPlayer({ name: "Ada", bib: "17" });
  const bob = await app.addPlayer({ name: "Bob", bib: "42" });
  const iso = (minutes: number) => new Date(app.at(minutes)).toISOString();
  const minutesOf = ({ arrivedAt }) => (arrivedAt - app.at(0)) / MINUTE;
  const nameOf = ({ checkpointId }) => app.stops.find(({ id }) => id === checkpointId).name;
  return {
    ...app,
    as,
    api,
    root,
    ada,
    bob,
    iso,
    hhmm: (minutes: number) => iso(minutes).slice(11, 16),
    /** Such as "A10 web, B20+25 witnessed", where 25 is a repeated tap. */
    async story(player) {
      const arrivals = await app.store.find("arrivals", { playerId: player.id }, { orderBy: "arrivedAt" });
      return arrivals
        .map(
          (each) =>
            `${nameOf(each)}${[each, ...each.repeats].map(minutesOf).join("+")} ${each.via ?? each.status}`,
        )
        .join(", ");
    },
    witness: (who, place: number, minutes: number, by = api) =>
      by.post(`${root}/arrivals`, {
        ...who,
        checkpoint: app.stops[place].id,
        arrivedAt: iso(minutes),
        delivery: "witnessed",
        reason: "Seen",
      }),
    unknown: async () => (await api.items(`${root}/unknown-bibs`)).map(({ bib }) => bib),
    async undoLast(by = api) {
      const last = (await api.items(`${root}/corrections`)).findLast(({ undone }) => !undone);
      return by.send("POST", `${root}/corrections/${last.id}/undo`);
    },
    activity: async (player) =>
      (await app.admin.get(`${app.base}/activity?player=${player?.id ?? ""}`)).text("table"),
  };
}
