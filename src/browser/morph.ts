import { Idiomorph } from "./idiomorph.js";

/** The top-level elements of some HTML from the server, with this sign-in's token in their forms. */
export function parse(html: string): Element[] {
  const template = document.createElement("template");
  template.innerHTML = html;
  for (const token of template.content.querySelectorAll("input[name=_csrf]")) {
    token.setAttribute("value", document.body.dataset.csrf ?? "");
  }
  return [...template.content.children];
}

/** Changes the element's namesake on the page to match it, keeping focus and typing. Says whether there was one. */
export function morph(element: Element): boolean {
  const shown = document.getElementById(element.id);
  if (!shown) return false;
  Idiomorph.morph(shown, element, {
    // The option freezes all that is inside the focused element, which for a button is its label.
    ignoreActiveValue: document.activeElement?.matches("input, textarea, select") ?? false,
    callbacks: { beforeAttributeUpdated: (name, node) => !isUsersOwn(name, node) },
  });
  return true;
}

/** Morphs each top-level element of some HTML from the server. */
export function morphAll(html: string): void {
  for (const element of parse(html)) morph(element);
}

function isUsersOwn(attribute: string, node: Element): boolean {
  if (attribute === "data-settling") return true;
  if (node instanceof HTMLDetailsElement) return attribute === "open";
  return (
    node instanceof HTMLInputElement &&
    node.type !== "hidden" &&
    (attribute === "value" || attribute === "checked")
  );
}
