import type { ServerResponse } from "node:http";
import type { SignedIn, Staff } from "../core/records/staff.ts";
import { SECOND } from "../core/rules/time.ts";
import type { Services } from "../platform/services.ts";
import type { Changes } from "../platform/store/store.ts";
import type { AppContext } from "./context.ts";
import { Channel, event, type Topic } from "./live-channel.ts";

/** Keeps proxies from closing a quiet stream, and lets a page tell quiet from cut off. */
const HEARTBEAT_MS = 10 * SECOND;

/** Sends rendered HTML to open pages, as server-sent events. */
export class LiveHub {
  readonly #services: Services;
  readonly #forStaff: (staff: Staff) => Topic;
  readonly #channels = new Map<string, Channel>();
  readonly #streams = new Map<ServerResponse, SignedIn | undefined>();
  readonly #heartbeat: NodeJS.Timeout;
  readonly #unsubscribe: () => void;

  /** `forStaff` gives the topic that goes with every stream to someone who is signed in. */
  constructor(services: Services, forStaff: (staff: Staff) => Topic) {
    this.#services = services;
    this.#forStaff = forStaff;
    this.#heartbeat = setInterval(() => {
      for (const channel of this.#channels.values()) channel.send(event("beat", "."));
    }, HEARTBEAT_MS).unref();
    this.#unsubscribe = services.store.subscribe((changes) => {
      if (changes === "unknown" || changes.some(({ table }) => table === "sessions" || table === "staff"))
        this.#endLapsed();
      for (const channel of this.#channels.values()) channel.notify(changes);
    });
  }

  /** Answers the request with the topic as it is now, and then with each change. */
  stream(ctx: AppContext, topic?: Topic): void {
    const { res } = ctx;
    ctx.status = 200;
    ctx.set({ "Content-Type": "text/event-stream", "X-Accel-Buffering": "no" });
    ctx.respond = false;
    if (ctx.method === "HEAD" || res.destroyed) return void res.end();
    res.write("retry: 1000\n\n");

    const { signedIn } = ctx.state;
    this.#streams.set(res, signedIn);
    res.once("close", () => this.#streams.delete(res));
    if (topic) this.#watch(res, topic);
    if (signedIn) this.#watch(res, this.#forStaff(signedIn.staff));
  }

  #watch(res: ServerResponse, topic: Topic): void {
    const channel = this.#channels.get(topic.key) ?? new Channel(topic, this.#services.log);
    this.#channels.set(topic.key, channel);
    channel.watchers.add(res);
    channel.notify("unknown");
    res.once("close", () => {
      channel.watchers.delete(res);
      if (channel.watchers.size > 0) return;
      channel.close();
      this.#channels.delete(topic.key);
    });
  }

  /** For a change that the store does not know of. */
  notify(key: string, changes: Changes = "unknown"): void {
    this.#channels.get(key)?.notify(changes);
  }

  /** Ends a topic's streams. Each page reconnects, and so has its access checked again. */
  end(key: string): void {
    for (const watcher of this.#channels.get(key)?.watchers ?? []) watcher.end();
  }

  close(): void {
    clearInterval(this.#heartbeat);
    this.#unsubscribe();
    for (const stream of this.#streams.keys()) stream.end();
  }

  /** Access is checked when a stream opens, so it ends when its sign-in or its holder's rights do. */
  async #endLapsed(): Promise<void> {
    const { store } = this.#services;
    const streams = [...this.#streams].flatMap(([stream, signedIn]) =>
      signedIn ? [{ stream, ...signedIn }] : [],
    );
    if (streams.length === 0) return;
    const sessions = await store
      .find("sessions", { id: streams.map(({ session }) => session.id) })
      .catch(() => []);
    const everyone = await store.find("staff", { id: streams.map(({ staff }) => staff.id) }).catch(() => []);
    for (const { stream, staff, session } of streams) {
      const now = everyone.find(({ id }) => id === staff.id);
      const sameRights = now?.role === staff.role && now.checkpointIds.join() === staff.checkpointIds.join();
      if (!sameRights || !sessions.some(({ id }) => id === session.id)) stream.end();
    }
  }
}
