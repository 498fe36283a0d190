import { startApp } from "../../support/app.ts";

export const MARSHAL = "+447700900900";

/** A marshal with a phone at the first checkpoint, and two players. */
export async function startTextDesk(options = {}) {
  const app = await startApp(options);
  const marshal = await app.addMarshal("mo", [app.checkpoint], { phone: MARSHAL });
  const ada = await app.addPlayer({ name: "Ada", bib: "42" });
  const bob = await app.addPlayer({ name: "Bob", bib: "17" });
  /** Sends a text, and gives the answers to it. */
  async function text(body: string, { from = MARSHAL, ...options } = {}) {
    const before = app.textsTo(from).length;
    await app.reply(from, body, options);
    return app.textsTo(from).slice(before).join("\n");
  }
  return { app, marshal, ada, bob, text };
}
