import { DESK, REVISIT_MS } from "../desk-facts.js";
import { record, whoIsIn } from "../desk-taps.js";
import { fill, showIf } from "../elements.js";
import { claimNotice, say } from "../notice.js";
import { fieldsOf, howOf } from "../tap-forms.js";
import { now } from "./clock.js";
import { allTaps, takeBack } from "./queue.js";
import { entryOf } from "./roster.js";
import { FRESH_MS } from "./sender.js";
import { isSamePlayer, isWaiting, kindOf, type Tap, type Who } from "./tap.js";

/** Stands in for the player's own page, which needs a connection. */
export async function openPlayerDialog(row: HTMLElement): Promise<void> {
  const dialog = document.querySelector<HTMLDialogElement>("#desk-dialog");
  if (!dialog) return;
  const who = whoIsIn(row);
  const { lane } = row.dataset;
  fill(dialog, { h2: who.label });
  showIf("desk-dialog-witness", lane !== "confirmed" || REVISIT_MS !== null);
  showIf("desk-dialog-recorded", lane === "waiting" || lane === "confirmed" || lane === "attention");
  showIf("desk-dialog-undo", (await latestVisit(who)).length > 0);
  for (const form of dialog.querySelectorAll("form")) form.reset();
  dialog.onsubmit = async ({ target, submitter }) => {
    if (!(submitter instanceof HTMLButtonElement && target instanceof HTMLFormElement)) return;
    const score = submitter.name === "score" && howOf(fieldsOf(target, submitter));
    if (score) await record([who], score, now());
    else if (submitter.name === "reason") await witness(who, submitter.value);
    else if (submitter.name === "undo") await undo(who);
  };
  dialog.showModal();
}

/** The taps still on this device that make up their latest visit. */
async function latestVisit(who: Who): Promise<Tap[]> {
  const taps = (await allTaps()).filter(
    (tap) => isWaiting(tap) && kindOf(tap) === "arrival" && isSamePlayer(tap, { ...DESK, who }),
  );
  const last = taps.at(-1)?.moment.deviceAt ?? 0;
  return taps.filter(({ moment }) => last - moment.deviceAt <= (REVISIT_MS ?? Infinity));
}

/** It vouches for a tap of a moment ago, or for an unconfirmed last visit on the server. Otherwise it is a tap of its own. */
async function witness(who: Who, reason: string): Promise<void> {
  const tap = (await latestVisit(who)).at(-1);
  const entry = entryOf(who.player ?? "");
  const arrival = (!tap && entry?.lane !== "confirmed" && !entry?.dueAgain && entry?.arrivalId) || undefined;
  const awaitsCode = tap && !tap.how.reason && Date.now() - tap.moment.deviceAt < FRESH_MS;
  await record([who], { delivery: "witnessed", reason, arrival }, awaitsCode ? tap.moment : now());
}

async function undo(who: Who): Promise<void> {
  const tell = claimNotice();
  const taps = await latestVisit(who);
  for (const { key } of taps) await takeBack(key);
  if (taps.length > 0) tell(`The tap of ${who.label} is undone.`, "good");
  else say(`The tap of ${who.label} has just been sent. Undo it on their page.`, "warning");
}
