import { ask } from "./ask.js";
import { applyUpdate } from "./desk-list.js";
import { say } from "./notice.js";
import { showAnswer } from "./overtaking.js";

/** For what does not wait in the queue, such as bringing a call forward, which would be of no use later. */
export async function post(
  address: string,
  body = new URLSearchParams(),
  row?: Element | null,
): Promise<void> {
  row?.setAttribute("aria-busy", "true");
  try {
    const headers = { "X-CSRF-Token": document.body.dataset.csrf ?? "" };
    const asking = ask(address, { method: "POST", headers, body, redirect: "error" }).then(
      async (response) => ({
        ok: response.ok,
        text: await response.text(),
      }),
    );
    await showAnswer(asking, ({ ok, text }) => {
      if (ok) applyUpdate(text);
      else say(String(JSON.parse(text).detail), "bad");
    });
  } catch {
    say("No answer from the server, so that may not be done. Try again.", "bad");
  } finally {
    row?.removeAttribute("aria-busy");
  }
}
