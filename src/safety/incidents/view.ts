import type { Game } from "../../core/records/games.ts";
import type { Incident } from "../../core/records/incidents.ts";
import { UNCLOSED } from "../../core/rules/incidents.ts";
import { formatPhone } from "../../core/rules/phones.ts";
import { SECOND } from "../../core/rules/time.ts";
import { barOn } from "../../messaging/numbers/known.ts";
import type { Reader } from "../../platform/store/store.ts";
import type { Topic } from "../../web/live-channel.ts";
import { SentParts } from "../../web/live-parts.ts";
import type { Web } from "../../web/web.ts";
import { numbersToAnswer } from "./answer.ts";
import { type Described, describeIncidents, partyOf, pathOf, timelinesOf } from "./describe.ts";

/** What all of its game's staff may see of an incident: nothing of the emergency contact or notes. */
export async function incidentData(
  { store, site, clock }: Web,
  game: Game,
  incident: Incident,
): Promise<object> {
  const [described] = await describeIncidents(store, [incident]);
  const [person, ...mates] = await partyOf(store, game, incident);
  const numbers = await numbersToAnswer(store, incident);
  return {
    ...described,
    game,
    now: clock(),
    page: pathOf(incident),
    lastSeen: person?.lastSeen,
    mates,
    answerTo: numbers.map(({ phone, name }) => [phone, `${name}, ${formatPhone(phone)}`]),
    bar: numbers[0] && (await barOn(store, site, numbers[0].phone)),
    lines: (await timelinesOf(store, [incident])).get(incident.id) ?? [],
  };
}

export function incidentTopic(web: Web, { id, gameId }: Incident, organiser: boolean): Topic {
  const { store, views, live } = web;
  const key = `incident:${id}:${organiser}`;
  const sent = new SentParts();
  const tables = new Set(["incidents", "incidentEntries", "texts", "arrivals", "players"]);
  return {
    key,
    refreshMs: 30 * SECOND,
    concerns: (change) => change.gameId === gameId && tables.has(change.table),
    async render(changes) {
      const [game, incident] = [await store.get("games", gameId), await store.get("incidents", id)];
      if (!game || !incident) {
        live.end(key);
        return "";
      }
      const data = await incidentData(web, game, incident);
      // Drawn with no details, the private part takes them off a marshal's open page.
      const parts = [
        "state",
        "facts",
        "timeline",
        ...(incident.status === "closed" && !organiser ? ["private"] : []),
      ];
      return sent.news(
        parts.map((part) => views.fragment(`safety/incidents/${part}`, data)),
        changes,
      );
    },
  };
}

/** Calls before notes, and the newest first. */
export async function unclosedIn(reader: Reader, gameId: string): Promise<Described[]> {
  const incidents = await reader.find("incidents", { gameId, status: UNCLOSED }, { descending: true });
  const urgency = ({ kind, status }: Incident): number =>
    2 * Number(kind === "help") + Number(status === "open");
  return describeIncidents(
    reader,
    incidents.toSorted((a, b) => urgency(b) - urgency(a)),
  );
}

export function unclosedTopic({ store, views, clock }: Web, game: Game): Topic {
  return {
    key: `incidents:${game.id}`,
    concerns: ({ table, gameId }) => table === "incidents" && gameId === game.id,
    render: async () =>
      views.fragment("safety/incidents/unclosed", {
        game,
        now: clock(),
        unclosed: await unclosedIn(store, game.id),
      }),
  };
}
