// The yardstick: the least that could check a player in. No sign-in, no validation, no pages.
import { open } from "node:fs/promises";
import { text } from "node:stream/consumers";
import { Vonage } from "@vonage/server-sdk";
import Koa from "koa";

const {
  VONAGE_APPLICATION_ID: applicationId,
  VONAGE_PRIVATE_KEY: privateKey,
  VONAGE_API_HOST: apiHost,
  VONAGE_NUMBER,
  DATA_DIR,
} = process.env;
if (!apiHost?.startsWith("http://127.0.0.1:"))
  throw new Error("The yardstick runs only against the simulator.");
const { verify2 } = new Vonage({ applicationId, privateKey }, { apiHost });
const log = await open(`${DATA_DIR}/log`, "a");
const requests = new Map();

const app = new Koa().use(async (ctx) => {
  const { phone, pin } = Object.fromEntries(new URLSearchParams(await text(ctx.req)));
  if (pin) {
    await verify2.checkCode(requests.get(phone), pin);
  } else {
    const workflow = [{ channel: "sms", to: phone, from: VONAGE_NUMBER.slice(1) }];
    requests.set(
      phone,
      (await verify2.newRequest({ brand: "Checkpoint", code_length: 6, workflow })).requestId,
    );
  }
  await log.appendFile(`${JSON.stringify({ phone, path: ctx.path, at: Date.now() })}\n`);
  await log.datasync();
  ctx.status = 204;
});
const server = app.listen(0, "127.0.0.1", () =>
  console.log(`listening on http://127.0.0.1:${server.address().port}`),
);
server.keepAliveTimeout = 75_000;
