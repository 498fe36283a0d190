import { createHash, createHmac, randomUUID } from "node:crypto";
import { Agent, request } from "node:http";
import { type Clock, SECOND } from "../core/rules/time.ts";
import type { Settings } from "./settings.ts";

export interface WebhookOptions {
  applicationId: string;
  signatureSecret: string;
  clock: Clock;
  /** The http base of `/webhooks/inbound` and `/webhooks/status`, asked for at each delivery. */
  appUrl: () => string;
}

/** The wait before each try. Vonage goes on for a day. */
const WAITS = [20, 250, SECOND, 5 * SECOND];
const ANSWER_WITHIN = 15 * SECOND;
const JWT_HEADER = encode({ alg: "HS256", typ: "JWT" });

/** Calls the app as Vonage does. It signs by itself, so that it shares no mistake with the app's check. */
export class Webhooks {
  // Idle sockets are closed before the app's server would close them under a request.
  readonly #agent = new Agent({ keepAlive: true, maxSockets: 32, timeout: 4 * SECOND });
  readonly #options: WebhookOptions;
  readonly #settings: Settings;
  #closed = false;

  constructor(options: WebhookOptions, settings: Settings) {
    this.#options = options;
    this.#settings = settings;
  }

  /** One try, which resolves with the app's status and rejects if the app cannot be reached. */
  inbound(payload: object): Promise<number> {
    return this.#post("/webhooks/inbound", payload);
  }

  /** Delivers in the background, one after another, trying each again until it gets a 2xx. */
  status(...payloads: object[]): void {
    if (this.#settings.webhooks) this.#deliver(payloads, 0);
  }

  close(): void {
    this.#closed = true;
    this.#agent.destroy();
  }

  #deliver(payloads: object[], tries: number): void {
    const [payload, ...rest] = payloads;
    if (!payload) return;
    setTimeout(async () => {
      if (this.#closed) return;
      const status = await this.#post("/webhooks/status", payload).catch(() => 0);
      if ((status >= 200 && status < 300) || tries + 1 === WAITS.length) this.#deliver(rest, 0);
      else this.#deliver(payloads, tries + 1);
    }, WAITS[tries]).unref();
  }

  #post(path: string, payload: object): Promise<number> {
    return new Promise((resolve, reject) => {
      const body = JSON.stringify(payload);
      const headers = { "content-type": "application/json", authorization: `Bearer ${this.#sign(body)}` };
      const options = { method: "POST", headers, agent: this.#agent, timeout: ANSWER_WITHIN };
      const outgoing = request(this.#options.appUrl().replace(/\/$/, "") + path, options, (response) => {
        response.resume();
        resolve(response.statusCode ?? 0);
      });
      outgoing.on("timeout", () => outgoing.destroy(new Error("The app did not answer a webhook in time.")));
      outgoing.on("error", reject).end(body);
    });
  }

  #sign(body: string): string {
    const { applicationId, signatureSecret, clock } = this.#options;
    const claims = encode({
      iat: Math.floor(clock() / SECOND),
      jti: randomUUID(),
      iss: "Vonage",
      payload_hash: createHash("sha256").update(body).digest("hex"),
      api_key: "practice",
      application_id: applicationId,
    });
    const signed = `${JWT_HEADER}.${claims}`;
    return `${signed}.${createHmac("sha256", signatureSecret).update(signed).digest("base64url")}`;
  }
}

function encode(part: object): string {
  return Buffer.from(JSON.stringify(part)).toString("base64url");
}

export function timestamp(instant: number): string {
  return new Date(instant).toISOString();
}
