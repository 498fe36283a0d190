import { readLocale } from "../../../core/rules/players.ts";
import { fold, tidy } from "../../../core/rules/text.ts";

const NAMED_IN = ["en", "fr", "de", "es"];
let tagsByName: Map<string, string> | undefined;

/** The tag for `fr-FR`, `French`, `Französisch` or `Français (Canada)`. */
export function languageTag(cell: string): string | undefined {
  const tag = readLocale(cell).unwrapOr(null);
  if (tag) return tag;
  tagsByName ??= nameLanguages();
  return tagsByName.get(fold(tidy(cell.split(/[(/,;]/)[0] ?? "")));
}

function nameLanguages(): Map<string, string> {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  const tags = Intl.DisplayNames.supportedLocalesOf([...pairs, "fil", "yue"]);
  const names = new Map([
    ["mandarin", "zh"],
    ["castellano", "es"],
  ]);
  for (const tag of tags) {
    for (const language of [tag, ...NAMED_IN]) {
      const name = new Intl.DisplayNames(language, { type: "language" }).of(tag);
      if (name && !names.has(fold(name))) names.set(fold(name), tag);
    }
  }
  return names;
}
