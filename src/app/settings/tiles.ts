import { err, ok, type Result } from "neverthrow";
import type { Tiles } from "../../platform/services.ts";

const ADDRESS = /^(https?:\/\/)(\{s\}\.)?([a-z\d.-]+(?::\d+)?)\/\S*$/i;
const LINK = /<a\s[^>]*?href=["'](https?:\/\/[^"'\s]+)["'][^>]*>(.*?)<\/a>/i;
const ENTITIES: Readonly<Record<string, string>> = { copy: "©", amp: "&", mdash: "—", ndash: "–", nbsp: " " };
const OPENSTREETMAP = [
  { text: "© " },
  { text: "OpenStreetMap", href: "https://www.openstreetmap.org/copyright" },
  { text: " contributors" },
];

export function readTiles(url: string, attribution: string | undefined): Result<Tiles, string> {
  const [, scheme, subdomains, host] = ADDRESS.exec(url) ?? [];
  const names = [...url.matchAll(/\{(.*?)\}/g)].map(([, name]) => name?.replace("-y", "y"));
  if (!host || !["z", "x", "y"].every((name) => names.includes(name)))
    return err("must be a tile address, such as https://tiles.example.org/{z}/{x}/{y}.png");
  const unknown = names.find((name) => !/^[zxysr]$/.test(name ?? ""));
  if (unknown !== undefined) return err(`has {${unknown}}, which nothing fills in. Write its value there`);
  const usual = /(^|\.)openstreetmap\.org$/i.test(host) ? OPENSTREETMAP : [{ text: `Map: ${host}` }];
  return ok({
    url,
    source: `${scheme}${subdomains ? "*." : ""}${host}`,
    credit: attribution ? creditIn(attribution) : usual,
  });
}

/** Tile servers give their credit as HTML. Its links are kept, and all else is text. */
function creditIn(html: string): Tiles["credit"] {
  const plain = (text = ""): string =>
    text.replace(
      /&(\w+);/g,
      (whole, name: string) => (Object.hasOwn(ENTITIES, name) && ENTITIES[name]) || whole,
    );
  // The split keeps each link's address and words, after the text before it.
  const pieces = html.split(LINK);
  return pieces.flatMap((piece, n) => {
    if (n % 3 === 0) return { text: plain(piece) };
    return n % 3 === 1 ? { href: plain(piece), text: plain(pieces[n + 1]) } : [];
  });
}
