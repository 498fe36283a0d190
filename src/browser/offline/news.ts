import type { Tap } from "./tap.js";

/** The part of the API's answer that a desk uses. */
export interface Arrival {
  id: string;
  player: string;
  status: "sending" | "pending" | "confirmed" | "expired" | "failed";
  arrivedAt: string;
  delivery: string;
  via: string | null;
  reason: string | null;
  visit: number;
  seenAgainAt: string[];
}

export type News =
  | { of: "queue" }
  | { of: "sent"; tap: Tap; arrival: Arrival }
  | { of: "kept"; tap: Tap }
  | { of: "added"; tap: Tap; playerId: string }
  | { of: "recorded"; tap: Tap }
  | { of: "refused"; tap: Tap; cause: string }
  | { of: "sign-out" };

const listeners: ((news: News) => void)[] = [];
const otherTabs = new BroadcastChannel("desk");
otherTabs.onmessage = ({ data }: MessageEvent<News>) => tellThisTab(data);

export function tellThisTab(news: News): void {
  for (const listener of listeners) listener(news);
}

/** All of a device's tabs share one queue, so all hear what becomes of it. */
export function announce(news: News): void {
  tellThisTab(news);
  otherTabs.postMessage(news);
}

export function onNews(listener: (news: News) => void): void {
  listeners.push(listener);
}
