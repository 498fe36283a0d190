import type { Staff } from "../../core/records/staff.ts";
import { gamesMarshalledBy } from "../../platform/look-ups/own-games.ts";
import type { Reader } from "../../platform/store/store.ts";
import type { Topic } from "../../web/live-channel.ts";
import { SentParts } from "../../web/live-parts.ts";
import type { Web } from "../../web/web.ts";
import { describeIncidents } from "./describe.ts";

/** More would cover a phone's screen. */
const MOST_SHOWN = 2;

/** What must not be overlooked, in any game that they have a part in, whichever one they are looking at. */
export async function watchFor(reader: Reader, staff: Staff): Promise<object> {
  const organiser = staff.role === "organiser";
  const everywhere = await reader.find("incidents", { status: "open", kind: "help" }, { descending: true });
  const own = organiser || everywhere.length === 0 ? [] : await gamesMarshalledBy(reader, staff);
  const open = everywhere.filter(({ gameId }) => organiser || own.includes(gameId));
  const unread = organiser ? await reader.count("replies", { state: "inbox" }) : 0;
  return {
    calls: await describeIncidents(reader, open.slice(0, MOST_SHOWN)),
    more: open.slice(MOST_SHOWN),
    ids: open.map(({ id, soundedAt }) => `${id}@${soundedAt}`).join(" "),
    unread,
    strangers:
      unread > 0 ? await reader.count("replies", { state: "inbox", problem: "call_from_stranger" }) : 0,
  };
}

/** It rides on whatever stream a staff page has, since a browser allows few connections. */
export function watchTopic({ store, views }: Web, staff: Staff): Topic {
  const organiser = staff.role === "organiser";
  const sent = new SentParts();
  return {
    key: `watch:${organiser ? "all" : staff.checkpointIds.join()}`,
    event: "watch",
    concerns: ({ table }) => table === "incidents" || (organiser && table === "replies"),
    render: async (changes) =>
      sent.news([views.fragment("safety/incidents/watch", { watch: await watchFor(store, staff) })], changes),
  };
}
