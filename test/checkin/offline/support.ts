import { createServer, request } from "node:http";
import { expect, onTestFinished } from "vitest";
import { Agent } from "../../support/agent.ts";
import { startApp } from "../../support/app.ts";
import { openPage, untilLive } from "../../support/browser.ts";

/**
 * The network between a tablet and the app, as a proxy on loopback. The browser's own offline switch
 * cannot hang, cannot drop an answer, and does not reach a service worker.
 */
async function startLink(target: string) {
  let state = "up";
  const link = {
    url: "",
    /** The body of each tap that was sent. */
    taps: [],
    /** May give "drop answer" or a status for a tap. */
    spoil: (_tap) => undefined,
    /** Set, the app seems to be another release, with this prefix for its assets. */
    release: undefined,
    set(next: "up" | "cut" | "hanging") {
      state = next;
      if (next !== "hanging") server.closeAllConnections();
    },
  };

  const server = createServer(async (req, res) => {
    if (state === "cut") return res.destroy();
    if (state === "hanging") return;
    const body = Buffer.concat(await req.toArray().catch(() => []));
    const tap = req.url.endsWith("/arrivals") && body.length > 0 && JSON.parse(body.toString());
    if (tap) link.taps.push(tap);
    const fault = tap ? link.spoil(tap) : undefined;
    if (typeof fault === "number") {
      res.writeHead(fault, { "content-type": "application/problem+json" });
      return res.end(JSON.stringify({ status: fault, code: "server_fault", detail: "Broken." }));
    }
    const headers = { ...req.headers, "accept-encoding": "identity" };
    const onward = request(
      target + req.url,
      { method: req.method, headers, agent: false },
      async (answer) => {
        if (fault === "drop answer") return link.set("cut");
        if (link.release && !req.url.endsWith("/live")) return relabel(answer, res, link.release);
        res.writeHead(answer.statusCode, answer.headers);
        answer.on("data", (chunk) => state === "up" && res.write(chunk));
        answer.on("close", () => res.end());
      },
    );
    onward.on("error", () => res.destroy()).end(body);
    res.on("close", () => onward.destroy());
  });

  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  link.url = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return link;
}

async function relabel(answer, res, release) {
  const swap = (text) => text.replace(/\/assets\/[0-9a-f]{12}/g, release);
  const body = Buffer.concat(await answer.toArray().catch(() => [])).toString();
  const { "content-length": _, ...headers } = JSON.parse(swap(JSON.stringify(answer.headers)));
  res.writeHead(answer.statusCode, headers).end(swap(body));
}

/** A marshal's tablet that has opened the desk once. `prepare` runs before that. */
export async function startTablet(prepare = async (_app, _page) => undefined, options = {}) {
  const app = await startApp();
  const ada = await app.addPlayer({ name: "Ada", bib: "1" });
  const zoe = await app.addPlayer({ name: "Zoë", bib: "042" });
  const marshal = await app.addMarshal("mo");
  const link = await startLink(app.url);
  const desk = await openPage(Object.assign(new Agent(link.url), { jar: marshal.jar }), options);
  await prepare(app, desk);
  await desk.goto("/");
  await untilKept(desk);
  async function cut() {
    link.set("cut");
    await desk.waitForSelector("body[data-connection=lost]");
  }
  return { app, ada, zoe, link, desk, cut };
}

export async function untilKept(page) {
  await untilLive(page);
  await page.waitForSelector("body[data-page=kept][data-roster=kept]");
}

export async function enterBib(page, bib: string) {
  await page.getByRole("searchbox").fill(bib);
  await page.getByRole("searchbox").press("Enter");
}

export const rowOf = (page, player) => page.locator(`#row-${player.id}`);

export function untilWaiting(page, count: number) {
  return page.getByText(new RegExp(`^${count} taps? waiting to be sent`)).waitFor();
}

/** How many records the device holds on one of its shelves. */
export function countOn(page, shelf: string) {
  const count = (name) =>
    new Promise((resolve) => {
      const opening = indexedDB.open("desk");
      opening.onupgradeneeded = () => opening.transaction.abort();
      opening.onerror = () => resolve(0);
      opening.onsuccess = () => {
        opening.result.transaction(name).objectStore(name).count().onsuccess = ({ target }) =>
          resolve(target.result);
        opening.result.close();
      };
    });
  return expect.poll(() => page.evaluate(count, shelf));
}

export const cachesOn = (page) => expect.poll(() => page.evaluate(async () => (await caches.keys()).sort()));
