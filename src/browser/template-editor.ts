import { morphAll } from "./morph.js";

const TYPING_PAUSE_MS = 200;

const form = document.querySelector<HTMLFormElement>("#editor");
let typing: number | undefined;
let asking: AbortController | undefined;

form?.addEventListener("input", () => {
  clearTimeout(typing);
  typing = setTimeout(() => refreshPreview(form), TYPING_PAUSE_MS);
});

/** The server draws the preview, so there is one set of rules. If it cannot be reached, the button still works. */
async function refreshPreview(editor: HTMLFormElement): Promise<void> {
  const body = new URLSearchParams({ preview: "yes" });
  for (const [name, value] of new FormData(editor)) body.append(name, String(value));
  asking?.abort();
  asking = new AbortController();
  const request = { method: "POST", body, headers: { "X-Requested-With": "fetch" }, signal: asking.signal };
  const html = await fetch(editor.action, request)
    .then((response) => (response.ok ? response.text() : undefined))
    .catch(() => undefined);
  morphAll(html ?? "");
}
