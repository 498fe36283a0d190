import { type Answer, askForJson } from "../ask.js";
import { oneAtATime } from "../one-at-a-time.js";
import { setLost } from "../stream.js";
import { trueTime } from "./clock.js";
import { doubtContact, isInTouch } from "./contact.js";
import { type Arrival, announce } from "./news.js";
import { allTaps, changeTap } from "./queue.js";
import { isCall, isSamePlayer, isWalkUp, kindOf, type Tap } from "./tap.js";

const RETRY_MS = 3000;
/** A player who was tapped this recently may be standing there, waiting for a code. */
export const FRESH_MS = 2 * 60_000;
/** An arrival this close in time to a tap is the one that the tap made. */
const SAME_TIME_MS = 10_000;
/** A tab that has held its turn for longer has been put to sleep. */
const TURN_MS = 20_000;

/** `later` concerns one tap, and `stop` would be the same for any. */
type Progress = "done" | "later" | "stop";

let retry: number | undefined;

/** Sends the queue, one tap at a time, and goes on trying until it is empty. */
export const sendWaiting: () => Promise<void> = oneAtATime(async () => {
  clearTimeout(retry);
  const finished = await sendRound().catch(() => false);
  if (!finished) retry = setTimeout(sendWaiting, RETRY_MS);
});

/** Says whether nothing is left to send. */
async function sendRound(): Promise<boolean> {
  const putOff: Tap[] = [];
  for (;;) {
    const tap = nextOf(await allTaps(), putOff);
    if (!tap) return putOff.length === 0;
    const progress = (await isInTouch()) ? await inTurn(() => send(tap.key)) : "stop";
    if (progress === "stop") return false;
    if (progress === "later") putOff.push(tap);
  }
}

/** A call for help goes first. Fresh taps overtake a backlog, but one player's taps keep their order. */
function nextOf(taps: readonly Tap[], putOff: readonly Tap[]): Tap | undefined {
  // The taps of a new player wait until that player is in.
  const ahead = [...putOff, ...taps.filter((tap) => kindOf(tap) === "entrant" && tap.refusal !== undefined)];
  const due = taps.filter(
    (tap) => tap.refusal === undefined && !ahead.some((other) => isSamePlayer(tap, other)),
  );
  const call = due.find(isCall);
  if (call) return call;
  const first = due.find(({ moment }) => Date.now() - moment.deviceAt < FRESH_MS) ?? due[0];
  return first && withNotedFirst(due.find((tap) => isSamePlayer(tap, first)) ?? first, due);
}

/** A noted time goes before the tap that gives it a bib. */
function withNotedFirst(tap: Tap, due: readonly Tap[]): Tap {
  const noted = due.find(({ key }) => key === tap.how.replaces);
  return noted ? withNotedFirst(noted, due) : tap;
}

/** Tabs take turns where the browser has locks. Where it has none, the keys still make each tap count once. */
function inTurn(work: () => Promise<Progress>): Promise<Progress> {
  if (!("locks" in navigator)) return work();
  return navigator.locks.request("sending", { signal: AbortSignal.timeout(TURN_MS) }, work).catch(work);
}

async function send(key: string): Promise<Progress> {
  const tap = await changeTap(key, (found) => ({ ...found, tried: true }));
  if (!tap || tap.refusal !== undefined) return "done";
  if (kindOf(tap) === "score") return sendScore(tap);
  if (kindOf(tap) === "incident") return sendIncident(tap);
  return kindOf(tap) === "entrant" ? sendEntrant(tap) : sendArrival(tap);
}

async function sendArrival(tap: Tap): Promise<Progress> {
  const { key, who, how, checkpointId: checkpoint, gameId } = tap;
  const arrivedAt = new Date(trueTime(tap.moment)).toISOString();
  const named = isWalkUp(who.player) ? { playerKey: who.player } : { player: who.player, bib: who.bib };
  const body = JSON.stringify({ ...how, ...named, key, checkpoint, arrivedAt, keepUnknown: true });
  const answer = await write<Arrival | { id: string }>("POST", `/api/games/${gameId}/arrivals`, body);
  if (answer.kind !== "ok") return setBack(tap, answer);
  const arrival = "player" in answer.body ? answer.body : undefined;
  const undone = await changeTap(key, (found) => (found.undone ? found : undefined));
  if (undone)
    return arrival
      ? undo(undone, arrival)
      : remove(undone, `/api/games/${gameId}/unknown-bibs/${answer.body.id}`);
  announce(arrival ? { of: "sent", tap, arrival } : { of: "kept", tap });
  return "done";
}

async function sendEntrant(tap: Tap): Promise<Progress> {
  const { noPhone: _, ...fields } = tap.how.entrant ?? {};
  const body = JSON.stringify({ ...fields, key: tap.who.player });
  const answer = await write<{ id: string }>("POST", `/api/games/${tap.gameId}/players`, body);
  if (answer.kind !== "ok") return setBack(tap, answer);
  await changeTap(tap.key, () => undefined);
  announce({ of: "added", tap, playerId: answer.body.id });
  return "done";
}

async function sendScore(tap: Tap): Promise<Progress> {
  const { key, who, how, checkpointId: checkpoint, gameId } = tap;
  const all = `/api/games/${gameId}/adjustments`;
  const answer = await write<{ id: string }>(
    "POST",
    all,
    JSON.stringify({ ...how, key, checkpoint, player: who.player }),
  );
  if (answer.kind !== "ok") return setBack(tap, answer);
  const undone = await changeTap(key, (found) => (found.undone ? found : undefined));
  if (undone) return remove(undone, `${all}/${answer.body.id}`);
  announce({ of: "recorded", tap });
  return "done";
}

async function sendIncident(tap: Tap): Promise<Progress> {
  const { key, who, how, checkpointId: checkpoint, gameId } = tap;
  const openedAt = new Date(trueTime(tap.moment)).toISOString();
  // Once the server may have it, it can only be closed.
  const takenBack = tap.undone && { status: "closed", outcome: "Taken back at the desk" };
  const body = JSON.stringify({ ...how.incident, key, checkpoint, bib: who.bib, openedAt, ...takenBack });
  const answer = await write("POST", `/api/games/${gameId}/incidents`, body);
  if (answer.kind !== "ok") return setBack(tap, answer);
  await changeTap(key, (found) => (found.undone && !takenBack ? found : undefined));
  if (!takenBack) announce({ of: "recorded", tap });
  return "done";
}

async function undo(tap: Tap, arrival: Arrival): Promise<Progress> {
  if (Math.abs(Date.parse(arrival.arrivedAt) - trueTime(tap.moment)) > SAME_TIME_MS)
    return refuse(
      tap,
      "The server has an earlier arrival for them. Undo that on the player's page, if it is wrong.",
    );
  return remove(tap, `/api/games/${tap.gameId}/arrivals/${arrival.id}`);
}

async function remove(tap: Tap, address: string): Promise<Progress> {
  const answer = await write("DELETE", address);
  if (answer.kind !== "ok") return setBack(tap, answer);
  await changeTap(tap.key, () => undefined);
  return "done";
}

function write<T>(method: string, url: string, body?: string): Promise<Answer<T>> {
  const headers = { "Content-Type": "application/json", "X-CSRF-Token": document.body.dataset.csrf ?? "" };
  return askForJson(url, { method, headers, body });
}

async function setBack(tap: Tap, answer: Exclude<Answer<unknown>, { kind: "ok" }>): Promise<Progress> {
  if (answer.kind === "none") setLost(true);
  if (answer.kind === "none" || [401, 429, 503].includes(answer.status) || answer.code === "stale_form") {
    doubtContact();
    return "stop";
  }
  if (answer.status >= 500) return "later";
  if (!tap.undone || answer.code === "not_your_checkpoint") return refuse(tap, answer.detail);
  // It was to be undone, and the server does not have it.
  await changeTap(tap.key, () => undefined);
  return "done";
}

async function refuse(tap: Tap, cause: string): Promise<Progress> {
  await changeTap(tap.key, (found) => ({ ...found, refusal: cause }));
  announce({ of: "refused", tap, cause });
  return "done";
}
