import { expect } from "vitest";
import type { Agent } from "./agent.ts";

/** Addresses that differ only in ids, or in which rows they ask for, lead to the same kind of page. */
function kindOf({ pathname, searchParams }: URL) {
  const shape = pathname.replace(/\w*\d\w{8,}|\w{15,}/g, "*");
  return [shape, searchParams.get("show"), searchParams.has("view")].join();
}

/** Follows links from the desk, expecting each to work, and gives one address for each kind of page. */
export async function everyKindOfPage(agent: Agent) {
  const links = new Map([[kindOf(new URL(agent.base)), "/"]]);
  const pages: string[] = [];
  for (const path of links.values()) {
    const page = await agent.get(path);
    expect(page.status, path).toBe(200);
    if (!page.response.headers.get("content-type").includes("html")) continue;
    expect(page.text(), path).not.toMatch(/undefined|\bNaN\b|\[object|\bnull\b/);
    pages.push(path);
    for (const { attribs } of page.$("a[href]")) {
      const url = new URL(attribs.href, agent.base + path);
      if (url.origin === agent.base && !links.has(kindOf(url)))
        links.set(kindOf(url), url.pathname + url.search);
    }
  }
  return pages;
}
