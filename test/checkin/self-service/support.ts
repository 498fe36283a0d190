import { expect } from "vitest";
import { startApi } from "../../api/client.ts";

/** The app with these settings on its game, and the steps that players take by themselves. */
export async function startOwn(settings = {}, options = {}) {
  const app = await startApi(options);
  const { api, base, simulator } = app;
  const game = (await api.patch(base, settings)).body;
  const codesTo = (phone: string) => simulator.thread(phone).filter(({ kind }) => kind === "code").length;

  /** The code that `ask` has sent. */
  async function codeAfter(phone: string, ask: () => Promise<unknown>) {
    const before = codesTo(phone);
    await ask();
    await expect.poll(() => codesTo(phone)).toBe(before + 1);
    await app.settled();
    return simulator.lastCode(phone);
  }

  return {
    ...app,
    shown: game,
    codesTo,
    codeAfter,
    addPost: (details = {}) =>
      api.create(`${base}/checkpoints`, { name: "Oak", unstaffed: true, ...details }),
    arrivals: () => api.items(`${base}/arrivals`),
    pointsOf: async ({ name }) =>
      (await api.items(`${base}/standings`)).find((row) => row.name === name).points,
    review: async (show: string) => await app.admin.get(`/games/${game.id}/review?show=${show}`),
    ownPage: (agent, { phone }) => agent.get(`/verify/${phone.slice(1)}`),
    /** Presses the main button of a player's row. */
    async mainButton(player, at = app.checkpoint) {
      return (await app.admin.get(`/?checkpoint=${at.id}`)).submit("", {}, `#row-${player.id}`);
    },
    /** A browser that has passed a code at a desk. */
    async trusted(player, at = app.checkpoint, agent = app.visitor()) {
      const tap = { checkpoint: at.id, player: player.id, delivery: "web" };
      const pin = await codeAfter(player.phone, () => api.create(`${base}/arrivals`, tap));
      await agent.post("/check", { phone: player.phone.slice(1), pin });
      return agent;
    },
    /** Scans a sign, gives a number and passes its code. Gives the page that follows. */
    async firstAt(post, { phone }, typed = {}, agent = app.visitor()) {
      const pin = await codeAfter(phone, async () =>
        (await agent.get(post.postUrl)).submit("Check in", { phone, ...typed }),
      );
      return agent.post("/check", { phone: phone.slice(1), pin });
    },
  };
}

export const scan = async (agent, post, typed = {}) =>
  (await agent.get(post.postUrl)).submit("Check in", typed);
