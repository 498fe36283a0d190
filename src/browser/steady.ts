/** Less than it takes to see that something has moved and to aim again, and more than lies within a double tap. */
const SETTLING_MS = 350;

/** A touch that lands on these just now was meant for what was there before, so they take none for a moment. */
export function holdStill(elements: Iterable<Element>): void {
  for (const element of elements) {
    element.toggleAttribute("data-settling", true);
    setTimeout(() => element.removeAttribute("data-settling"), SETTLING_MS);
  }
}

/** Runs a change to a list, and holds still whatever it has put in another's place. */
export function shifting(items: string, change: () => void): void {
  const before = [...document.querySelectorAll(items)].map(({ id }) => id);
  change();
  holdStill(
    [...document.querySelectorAll(items)].filter(({ id }, n) => n < before.length && id !== before[n]),
  );
}

// The second half of a double tap would go through to the rows, or to the dialog that the first half opened.
for (const dialog of document.querySelectorAll(".desk-dialog")) {
  const guardRows = (): void => holdStill(document.querySelectorAll("#desk-list"));
  dialog.addEventListener("close", guardRows);
  dialog.addEventListener("beforetoggle", guardRows);
}
