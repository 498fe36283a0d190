type Tone = "good" | "warning" | "bad";
export type Tell = (text: string, tone: Tone) => void;

let holder: Tell | undefined;

/**
 * Called as the marshal acts, for an answer that comes later. Answers come in any order, and an earlier
 * action's good news would read as the answer to this one, so that is dropped. A failure is always shown.
 */
export function claimNotice(): Tell {
  const tell: Tell = (text, tone) => {
    if (holder === tell || tone === "bad") show(text, tone);
  };
  holder = tell;
  return tell;
}

/** Shown at once, and not covered by the good news of anything that is still under way. */
export function say(text: string, tone: Tone): void {
  claimNotice()(text, tone);
}

function show(text: string, tone: Tone): void {
  const notice = document.getElementById("desk-notice");
  if (!notice) return;
  notice.className = `desk-notice ${tone}`;
  notice.textContent = text;
}
