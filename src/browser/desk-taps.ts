import { DESK } from "./desk-facts.js";
import { refreshRows } from "./desk-list.js";
import { claimNotice, say, type Tell } from "./notice.js";
import type { Moment } from "./offline/clock.js";
import { laneOf } from "./offline/local-list.js";
import { setSent } from "./offline/marks.js";
import { type Arrival, onNews } from "./offline/news.js";
import { addTap, allTaps } from "./offline/queue.js";
import { entryOf, everyone } from "./offline/roster.js";
import { sendWaiting } from "./offline/sender.js";
import { type How, isSamePlayer, isWaiting, type Tap, type Who } from "./offline/tap.js";
import { whoIs } from "./tap-forms.js";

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
  const expected = everyone().filter((entry) => entry.teamKey === key && laneOf(entry) === "expected");
  if (expected.length === 0) say("The whole team was already recorded.", "good");
  else await record(expected.map(whoIs), {}, moment);
}

async function enqueue(players: readonly Who[], how: How, moment: Moment, claim: Tell): Promise<void> {
  const waiting = (await allTaps()).filter(isWaiting);
  const names = players.map(({ label }) => label).join(", ");
  let key: string | undefined;
  let safe = true;
  for (const who of players) {
    const earlier = waiting.findLast((tap) => isSamePlayer(tap, { ...DESK, who }));
    // Only a witness adds anything to a tap that is still waiting.
    const added = earlier && (earlier.how.reason || !how.reason) ? undefined : await addTap(who, how, moment);
    key = (added?.tap ?? earlier)?.key;
    safe &&= added?.stored ?? true;
  }
  latest = { key, names, several: players.length > 1 };
  tell = claim;
  if (safe) tell(`Saved on this device: ${names}.`, "good");
  else tell(`This device could not save ${names}. Keep this page open until it is sent.`, "bad");
  sendWaiting();
}

function sayOutcome({ who, how }: Tap, { player, status, reason }: Arrival): void {
  const detail = entryOf(player)?.detail ?? "";
  if (latest?.several) tell(`Recorded ${latest.names}.`, "good");
  else if (status === "sending") tell(`${who.label} is recorded. The code is on its way.`, "good");
  else if (status === "pending") tell(`${who.label} already has a code. ${detail}`, "warning");
  else if (status !== "confirmed") tell(`${who.label} is recorded, but gets no code. ${detail}`, "warning");
  else if (reason === (how.reason ?? "offline")) tell(`${who.label} is witnessed.`, "good");
  else tell(`${who.label} is already checked in.`, "good");
}

onNews(async (news) => {
  if ((news.of !== "sent" && news.of !== "refused") || news.tap.checkpointId !== DESK.checkpointId) return;
  const { tap } = news;
  if (news.of === "sent") {
    setSent(news.arrival.player, tap);
    await refreshRows([news.arrival.player]);
  }
  if (latest && latest.key !== tap.key) return;
  if (news.of === "sent") sayOutcome(tap, news.arrival);
  else tell(`${tap.who.label} is not recorded. ${news.cause}`, "bad");
});
