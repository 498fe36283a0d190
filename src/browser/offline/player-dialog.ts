import { DESK } from "../desk-facts.js";
import { record, whoIsIn } from "../desk-taps.js";
import { fill, showIf } from "../elements.js";
import { claimNotice, say } from "../notice.js";
import { now } from "./clock.js";
import { allTaps, takeBack } from "./queue.js";
import { isSamePlayer, isWaiting } from "./tap.js";

/** Stands in for the player's own page, which needs a connection. */
export async function openPlayerDialog(row: HTMLElement): Promise<void> {
  const dialog = document.querySelector<HTMLDialogElement>("#desk-dialog");
  if (!dialog) return;
  const who = whoIsIn(row);
  const theirTaps = async (): Promise<string[]> =>
    (await allTaps())
      .filter((tap) => isWaiting(tap) && isSamePlayer(tap, { ...DESK, who }))
      .map(({ key }) => key);
  const { lane } = row.dataset;
  fill(dialog, { h2: who.label });
  showIf("desk-dialog-witness", lane !== "confirmed");
  showIf("desk-dialog-recorded", lane !== "expected" && lane !== "withdrawn");
  showIf("desk-dialog-undo", (await theirTaps()).length > 0);
  dialog.onsubmit = async ({ submitter }) => {
    if (!(submitter instanceof HTMLButtonElement)) return;
    if (submitter.name === "reason")
      await record([who], { delivery: "witnessed", reason: submitter.value }, now());
    if (submitter.name !== "undo") return;
    const tell = claimNotice();
    const keys = await theirTaps();
    for (const key of keys) await takeBack(key);
    if (keys.length > 0) tell(`The tap of ${who.label} is undone.`, "good");
    else say(`The tap of ${who.label} has just been sent. Undo it on their page.`, "warning");
  };
  dialog.showModal();
}
