import { showWatch } from "./calls.js";

/** The server sends something every ten seconds, so a longer silence is a dead connection. */
const SILENCE_MS = 25_000;
const RETRY_MS = 2000;

/** Follows the page's stream of updates for as long as the page is open, and says when it is cut off. */
export function follow(onUpdate: (html: string) => void): void {
  const url = document.body.dataset.live;
  if (url === undefined) return;
  let source: EventSource | undefined;
  let timer: number | undefined;

  function reconnectIn(ms: number): void {
    clearTimeout(timer);
    timer = setTimeout(ms === SILENCE_MS ? lost : connect, ms);
  }

  function disconnect(): void {
    source?.close();
    clearTimeout(timer);
  }

  function lost(): void {
    disconnect();
    setLost(true);
    reconnectIn(RETRY_MS);
  }

  function heard(): void {
    setLost(false);
    reconnectIn(SILENCE_MS);
  }

  function connect(): void {
    disconnect();
    // A browser allows only six connections to a server, which hidden tabs would use up.
    if (document.hidden) return;
    source = new EventSource(url ?? "");
    source.addEventListener("beat", heard);
    source.addEventListener("error", lost);
    source.addEventListener("update", (event) => {
      heard();
      onUpdate(String(event.data));
    });
    source.addEventListener("watch", (event) => {
      heard();
      showWatch(String(event.data));
    });
    reconnectIn(SILENCE_MS);
  }

  addEventListener("offline", lost);
  addEventListener("online", connect);
  document.addEventListener("visibilitychange", connect);
  connect();
}

const listeners: ((lost: boolean) => void)[] = [];

export function isLost(): boolean {
  return document.body.dataset.connection === "lost";
}

/** A request that goes unanswered may find out before the stream does. */
export function setLost(lost: boolean): void {
  const connection = lost ? "lost" : "live";
  if (document.body.dataset.connection === connection) return;
  document.getElementById("connection-lost")?.toggleAttribute("hidden", !lost);
  document.body.dataset.connection = connection;
  for (const listener of listeners) listener(lost);
}

export function onConnection(listener: (lost: boolean) => void): void {
  listeners.push(listener);
}
