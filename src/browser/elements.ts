/** A copy of what the page's `<template>` with this name holds. */
export function fromTemplate(name: string): HTMLElement {
  const template = document.querySelector<HTMLTemplateElement>(`#${name}-template`);
  const copy = template?.content.firstElementChild?.cloneNode(true);
  if (!(copy instanceof HTMLElement)) throw new Error(`The page has no ${name} template`);
  return copy;
}

/** Sets the text of what each selector finds. */
export function fill(root: ParentNode, texts: Readonly<Record<string, string>>): void {
  for (const [selector, text] of Object.entries(texts)) {
    const element = root.querySelector(selector);
    if (element && element.textContent !== text) element.textContent = text;
  }
}

export function showIf(id: string, shown: boolean): void {
  document.getElementById(id)?.toggleAttribute("hidden", !shown);
}

/** Older tablets have no popovers, and show these in the page. */
export function openMenus(): HTMLElement[] {
  return "popover" in HTMLElement.prototype
    ? [...document.querySelectorAll<HTMLElement>(":popover-open")]
    : [];
}

export function closeMenus(): void {
  for (const menu of openMenus()) menu.hidePopover();
}
