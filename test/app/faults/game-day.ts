import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { Agent } from "../../support/agent.ts";
import { otherThan, PASSWORD } from "../../support/app.ts";
import { fictionPhone } from "../../support/fiction.ts";
import { type Chance, chanceFor } from "./chance.ts";
import type { Cluster } from "./cluster.ts";

const WAIT_FOR_CODE_MS = 4000;

/** What the people at one checkpoint did and were told. The audit holds the store to it. */
export interface Visit {
  player: { id: string; phone: string };
  checkpoint: string;
  tap: { id: string; arrivedAt: string };
  gaveRightCode?: boolean;
  askedToWitness?: boolean;
  toldConfirmed?: boolean;
  textId?: string;
}

/** Marshals and players who, like real ones, try again until they get an answer. */
export class GameDay {
  readonly visits: Visit[] = [];
  readonly players = [];
  readonly course = [];
  readonly surprises: string[] = [];
  game;
  #over = false;
  #entered = 0;
  #admin: Agent;
  #lateWebhooks: Promise<unknown>[] = [];

  constructor(
    readonly cluster: Cluster,
    readonly seed: number,
  ) {
    this.#admin = new Agent(cluster.anyUrl());
  }

  async setUp() {
    await this.#admin.post("/login", { username: "admin", password: PASSWORD });
    this.game = await this.api("POST", "/api/games", {
      name: "Game day",
      order: "any",
      startsAt: new Date(Math.floor(Date.now() / 1000) * 1000).toISOString(),
    });
    for (const points of [1, 2, 4]) {
      this.course.push(
        await this.api("POST", `/api/games/${this.game.id}/checkpoints`, { name: `Worth ${points}`, points }),
      );
    }
  }

  /** Sends player after player round the course, several at a time, until `end`. */
  async play(atOnce: number) {
    const lane = async () => {
      while (!this.#over) await this.#runCourse(this.#entered++);
    };
    await Promise.all(Array.from({ length: atOnce }, lane));
    await Promise.all(this.#lateWebhooks);
  }

  end() {
    this.#over = true;
  }

  async api(method: string, path: string, body?: object) {
    return (await this.#ask(method, path, body)).body;
  }

  async list(name: string) {
    const items = [];
    for (let after = ""; after !== null; ) {
      const page = await this.api(
        "GET",
        `/api/games/${this.game.id}/${name}?limit=1000${after && `&after=${after}`}`,
      );
      items.push(...page.items);
      after = page.next;
    }
    return items;
  }

  #ask(method: string, path: string, body?: object) {
    return this.#persist(path, () => {
      this.#admin.base = this.cluster.anyUrl();
      return this.#admin.json(method, path, body);
    });
  }

  /** No answer and 503 are what faults may cause. Any other 5xx is a bug. */
  async #persist(what: string, attempt: () => Promise<{ status: number }>) {
    for (const started = Date.now(); Date.now() - started < 180_000; await sleep(150)) {
      const answer = await attempt().catch(() => undefined);
      if (answer && answer.status < 500) return answer;
      if (answer && answer.status !== 503) this.surprises.push(`${what} answered ${answer.status}`);
    }
    throw new Error(`${what} got no answer for three minutes.`);
  }

  async #runCourse(n: number) {
    const chance = chanceFor(this.seed, `player ${n}`);
    const phone = fictionPhone(n);
    const added = await this.#ask("POST", `/api/games/${this.game.id}/players`, {
      name: `Player ${n}`,
      phone,
    });
    // A 409 means that an earlier try, whose answer was lost, went through.
    const player =
      added.status === 201 ? added.body : (await this.list("players")).find((each) => each.phone === phone);
    this.players.push(player);
    for (const { id } of this.course) {
      await sleep(chance.between(50, 600));
      if (chance.of(0.9) && !(await this.#visit(player, id, chance))) return;
    }
  }

  /** Says whether the player goes on. */
  async #visit(player, checkpoint: string, chance: Chance) {
    const path = `/api/games/${this.game.id}/arrivals`;
    const delivery = chance.pick(["web", "sms"]);
    const codes = () => this.cluster.simulator.thread(player.phone).filter(({ kind }) => kind === "code");
    const before = codes().length;
    const tapped = await this.#ask("POST", path, {
      checkpoint,
      player: player.id,
      delivery,
      key: randomUUID(),
    });
    if (tapped.status !== 201) throw new Error(`A tap was refused: ${JSON.stringify(tapped.body)}`);
    const visit: Visit = { player, checkpoint, tap: tapped.body };
    this.visits.push(visit);

    for (let waited = 0; codes().length === before && waited < WAIT_FOR_CODE_MS; waited += 50)
      await sleep(50);
    const code = codes()[before]?.code;
    const answer = (pin: string) =>
      delivery === "web" ? this.#enter(visit, pin) : this.#text(visit, pin, chance);
    if (code && chance.of(0.25)) await answer(otherThan(code));
    if (code && chance.of(0.85)) {
      visit.gaveRightCode = true;
      await answer(code);
      return true;
    }
    if (chance.of(0.5)) return false;
    visit.askedToWitness = true;
    const witnessed = await this.#ask("POST", path, {
      checkpoint,
      player: player.id,
      delivery: "witnessed",
      reason: "No code",
      key: randomUUID(),
    });
    visit.toldConfirmed ||= witnessed.body.status === "confirmed";
    return chance.of(0.3);
  }

  async #enter(visit: Visit, pin: string) {
    // Each from an address of its own, or a long run would meet the limit on failures.
    const browser = new Agent("", { "x-forwarded-for": `2001:db8:${this.visits.length % 9999}::1` });
    const page = await this.#persist("/check", () => {
      browser.base = this.cluster.anyUrl();
      return browser.post("/check", { phone: visit.player.phone.slice(1), pin });
    });
    const { name } = this.course.find(({ id }) => id === visit.checkpoint);
    visit.toldConfirmed ||= page.text("h1") === "You are checked in" && page.text(".verdict").includes(name);
  }

  async #text(visit: Visit, pin: string, chance: Chance) {
    const options = { messageId: randomUUID(), sentAt: Date.now() };
    const deliver = () =>
      this.#persist("/webhooks/inbound", async () => ({
        status: await this.cluster.simulator.reply(visit.player.phone, pin, options),
      }));
    await Promise.all(Array.from({ length: chance.between(1, 2) }, deliver));
    visit.textId = options.messageId;
    // Vonage repeats webhooks, long after newer ones.
    if (chance.of(0.4)) this.#lateWebhooks.push(sleep(chance.between(200, 3000)).then(deliver));
  }
}
