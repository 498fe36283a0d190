import { DESK, REVISIT_MS } from "./desk-facts.js";
import { refreshRows } from "./desk-list.js";
import { justSent, showKept } from "./kept-list.js";
import { claimNotice, say, type Tell } from "./notice.js";
import { clockTime, type Moment, trueTime } from "./offline/clock.js";
import { isToTap } from "./offline/local-list.js";
import { setSent } from "./offline/marks.js";
import { type Arrival, onNews } from "./offline/news.js";
import { addTap, allTaps } from "./offline/queue.js";
import { entryOf, everyone, hasRoster } from "./offline/roster.js";
import { sendWaiting } from "./offline/sender.js";
import { type How, isSamePlayer, isWaiting, kindOf, labelOf, type Tap, type Who } from "./offline/tap.js";
import { isLost } from "./stream.js";
import { whoIs } from "./tap-forms.js";

/** Closer than this, two taps are a slip of the finger. Further apart, both are sent, and the server decides. */
const DOUBLE_TAP_MS = Math.min(10_000, REVISIT_MS ?? Infinity);

/** The notice speaks of the marshal's last tap, however many earlier ones are answered after it. */
let latest: { key?: string; names: string; several: boolean } | undefined;
/** For the outcome of that tap or, before the first, of any that the device had waiting. */
let tell = claimNotice();
/** One at a time, so that the second half of a double tap finds the first. */
let recording: Promise<unknown> = Promise.resolve();

export function whoIsIn(row: Element): Who {
  const textOf = (selector: string): string => row.querySelector(selector)?.textContent?.trim() ?? "";
  return whoIs({
    id: row.id.replace("row-", ""),
    name: textOf(".desk-who strong"),
    bib: textOf(".desk-bib"),
  });
}

/** Every tap is stored on the device first and sent from there, so none depends on an answer. */
export function record(
  players: readonly Who[],
  how: How,
  moment: Moment,
  claim: Tell = claimNotice(),
): Promise<unknown> {
  recording = recording.then(() => enqueue(players, how, moment, claim));
  return recording;
}

export async function recordTeam(key: string, moment: Moment): Promise<void> {
  const expected = everyone().filter((entry) => entry.teamKey === key && isToTap(entry));
  if (expected.length === 0) say("The whole team was already recorded.", "good");
  else await record(expected.map(whoIs), {}, moment);
}

async function enqueue(players: readonly Who[], how: How, moment: Moment, claim: Tell): Promise<void> {
  const waiting = (await allTaps()).filter((tap) => isWaiting(tap) && kindOf(tap) === kindOf({ how }));
  const names = players.map((who) => labelOf({ who, how })).join(", ");
  let key: string | undefined;
  let safe = true;
  let earlier: Tap | undefined;
  for (const who of players) {
    earlier = waiting.findLast((tap) => isSamePlayer(tap, { ...DESK, who }));
    const added = earlier && addsNothing(earlier, how, moment) ? undefined : await addTap(who, how, moment);
    key = (added?.tap ?? earlier)?.key;
    safe &&= added?.stored ?? true;
  }
  latest = { key, names, several: players.length > 1 };
  tell = claim;
  const warning = warningAbout(players[0]);
  const which = kindOf({ how }) === "arrival" && players[0]?.player ? whichVisit(earlier, moment) : "";
  if (safe) tell(`${warning}Saved on this device: ${names}.${which}`, warning ? "warning" : "good");
  else tell(`This device could not save ${names}. Keep this page open until it is sent.`, "bad");
  sendWaiting();
}

/** Only a witness, or a score, adds anything to a tap of a moment ago. Each noted time is somebody else. */
function addsNothing(earlier: Tap, how: How, moment: Moment): boolean {
  if (earlier.who.bib === "" || how.replaces) return false;
  const justNow = Math.abs(moment.deviceAt - earlier.moment.deviceAt) < DOUBLE_TAP_MS;
  return justNow && kindOf({ how }) === "arrival" && Boolean(earlier.how.reason || !how.reason);
}

function whichVisit(earlier: Tap | undefined, moment: Moment): string {
  if (!earlier || REVISIT_MS === null) return "";
  return moment.deviceAt - earlier.moment.deviceAt < REVISIT_MS
    ? " Same visit as their last tap."
    : " A new visit.";
}

function warningAbout(who: Who | undefined): string {
  if (who?.bib && hasRoster() && isLost()) return `Nobody on this list has bib ${who.bib}, but it is kept. `;
  const entry = entryOf(who?.player ?? "");
  return entry?.offRoute ? `Off their route, ${entry.route}: this earns nothing. ` : "";
}

function outcomeOf({ who, how, moment }: Tap, arrival: Arrival): [text: string, tone: "good" | "warning"] {
  const { player, status, reason, visit } = arrival;
  const detail = entryOf(player)?.detail ?? "";
  const name = visit > 1 ? `${who.label}, visit ${visit},` : who.label;
  const later = trueTime(moment) - Date.parse(arrival.arrivedAt) > DOUBLE_TAP_MS;
  if (latest?.several) return [`Recorded ${latest.names}.`, "good"];
  if (status === "sending") return [`${name} is recorded. The code is on its way.`, "good"];
  if (status === "pending" && arrival.delivery === "trusted")
    return [`${name} is recorded. Ask them to press the button on their page.`, "good"];
  if (status === "pending") return [`${name} already has a code. ${detail}`, "warning"];
  if (status !== "confirmed") return [`${name} is recorded, but gets no code. ${detail}`, "warning"];
  if (later && !how.arrival && arrival.seenAgainAt?.length)
    return [`${name} is already checked in. This tap is kept as a sighting.`, "good"];
  return [
    reason === (how.reason ?? "offline") ? `${name} is witnessed.` : `${name} is already checked in.`,
    "good",
  ];
}

/** Said even if the marshal has gone on to the next player, since it may be a slip that they can still put right. */
function unknownNotice({ who }: Tap): string {
  const nobody = who.bib ? `Nobody has bib ${who.bib}` : `${who.label} was not added`;
  return `${nobody}. The time is kept, for you or an organiser to match.`;
}

onNews(async (news) => {
  if (!("tap" in news) || news.tap.checkpointId !== DESK.checkpointId) return;
  if (kindOf(news.tap) === "incident" || kindOf(news.tap) === "entrant") return;
  const { tap } = news;
  if (news.of === "sent") setSent(news.arrival.player, tap);
  if (news.of === "sent" || news.of === "kept") {
    justSent.add(tap);
    await refreshRows(news.of === "sent" ? [news.arrival.player] : []);
    justSent.delete(tap);
    if (tap.who.bib !== undefined || tap.how.replaces) showKept();
  }
  if (news.of === "kept" && tap.who.bib !== "") return say(unknownNotice(tap), "warning");
  if (latest && latest.key !== tap.key) return;
  if (news.of === "refused") return tell(`${labelOf(tap)} is not recorded. ${news.cause}`, "bad");
  if (news.of === "kept")
    return tell(
      `${clockTime(tap.moment, tap.timeZone, "medium")} is noted. Give it a bib when you can.`,
      "good",
    );
  const [text, tone] =
    news.of === "sent" ? outcomeOf(tap, news.arrival) : [`${labelOf(tap)} is recorded.`, "good" as const];
  const warning = warningAbout(tap.who);
  tell(warning + text, warning ? "warning" : tone);
});
