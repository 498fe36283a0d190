import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { MINUTE } from "../core/rules/time.ts";
import { dispatcher, type LoggedCall } from "./dispatch.ts";
import { type ArmedFault, type Call, type Fault, Faults } from "./faults.ts";
import { type PhoneMessage, Phones } from "./phones.ts";
import { defaultSettings, type Settings } from "./settings.ts";
import type { TemplateLibrary } from "./templates.ts";
import { tokenChecker } from "./tokens.ts";
import { Verifications } from "./verifications.ts";
import { timestamp, type WebhookOptions, Webhooks } from "./webhooks.ts";

export { type ArmedFault, CALLS, type Call, FAULTS, type Fault, faultsFor } from "./faults.ts";
export type { PhoneMessage } from "./phones.ts";

export interface SimulatorOptions extends WebhookOptions {
  /** PEM text of the key that the application's tokens are checked against. */
  publicKey: string;
  /** The application's own number. */
  number: string;
  port?: number;
}

/** A stand-in for Vonage's HTTP API and for the phones beyond it. Numbers are E.164, with the plus. */
export interface Simulator {
  readonly url: string;
  readonly settings: Settings;
  /** The latest thousand calls, oldest first. */
  readonly calls: readonly LoggedCall[];
  /** The phone's latest messages, oldest first. */
  thread(phone: string): readonly PhoneMessage[];
  lastCode(phone: string): string | undefined;
  /** Texts our number through the signed webhook, once, and resolves with the app's HTTP status. */
  reply(phone: string, body: string, options?: { messageId?: string; sentAt?: number }): Promise<number>;
  /** Tells of each phone whose thread has grown, until the returned function is called. */
  subscribe(listener: (phone: string) => void): () => void;
  /** Spoils the next such call, or the next `times` of them, for any number or just for `phone`. */
  fail(call: Call, fault: Fault, options?: { times?: number; phone?: string }): void;
  mend(): void;
  faults(): ArmedFault[];
  close(): Promise<void>;
}

const SWEEP_EVERY_MS = 200;

export async function startSimulator(options: SimulatorOptions): Promise<Simulator> {
  const { clock } = options;
  const isAuthorised = tokenChecker(options.applicationId, options.publicKey);
  const settings = defaultSettings();
  const faults = new Faults();
  const phones = new Phones();
  const templates: TemplateLibrary = { byId: new Map() };
  const webhooks = new Webhooks(options, settings);
  const verifications = new Verifications({ clock, phones, templates, webhooks });
  const calls: LoggedCall[] = [];

  const server = createServer({ keepAliveTimeout: MINUTE });
  const url = await listen(server, options.port ?? 0);
  const world = { url, clock, settings, faults, phones, templates, verifications, webhooks };
  const dispatch = dispatcher(world, isAuthorised, calls);
  server.on("request", (request, response) => dispatch(request, response).catch(() => response.destroy()));
  const sweeper = setInterval(() => verifications.sweep(), SWEEP_EVERY_MS).unref();

  function thread(phone: string): readonly PhoneMessage[] {
    // Looking brings the number's request up to date, which may deliver its next step.
    verifications.openFor(phone);
    return phones.thread(phone);
  }

  return {
    url,
    settings,
    calls,
    thread,
    lastCode: (phone) => thread(phone).findLast(({ code }) => code !== undefined)?.code,
    reply(phone, body, { messageId = randomUUID(), sentAt = clock() } = {}) {
      phones.add(phone, { kind: "reply", from: phone, body, at: sentAt });
      return webhooks.inbound({
        channel: "sms",
        message_type: "text",
        message_uuid: messageId,
        to: options.number.slice(1),
        from: phone.slice(1),
        timestamp: timestamp(sentAt),
        text: body,
      });
    },
    subscribe: (listener) => phones.subscribe(listener),
    fail: (call, fault, { times = 1, phone } = {}) => faults.arm({ call, fault, times, phone }),
    mend: () => faults.clear(),
    faults: () => faults.list(),
    async close() {
      clearInterval(sweeper);
      webhooks.close();
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}

async function listen(server: Server, port: number): Promise<string> {
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = server.address();
  if (address === null || typeof address === "string") throw new Error("The simulator has no port.");
  return `http://127.0.0.1:${address.port}`;
}
