// The Players list works without this. It adds a box that ticks the whole page, and a count.

function enhance(all: HTMLInputElement, who: HTMLSelectElement, ticked: HTMLOptionElement): void {
  const boxes = [...document.querySelectorAll<HTMLInputElement>("#selection [name=player]")];
  const words = ticked.text;

  function count(): void {
    const { length } = boxes.filter(({ checked }) => checked);
    ticked.text = `${words} (${length})`;
    all.checked = length === boxes.length;
    all.indeterminate = length > 0 && !all.checked;
  }

  all.form?.addEventListener("change", ({ target }) => {
    // The ticks always show whom the buttons will reach.
    if (target === who && !ticked.selected) for (const box of boxes) box.checked = true;
    if (target === all) for (const box of boxes) box.checked = all.checked;
    if (target !== who) ticked.selected = true;
    count();
  });
  // Going back restores the ticks, with no event of their own.
  window.addEventListener("pageshow", count);
  count();
  all.parentElement?.removeAttribute("hidden");
}

const all = document.querySelector<HTMLInputElement>("#tick-all");
const who = document.querySelector<HTMLSelectElement>("#who");
const ticked = who?.querySelector<HTMLOptionElement>("[value=ticked]");
if (all && who && ticked) enhance(all, who, ticked);
