import { once } from "node:events";
import { get } from "node:http";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import Koa from "koa";
import { expect, onTestFinished, test } from "vitest";
import { compression } from "../../src/web/compression.ts";

test.each([
  [10, "gzip", undefined],
  [5000, "gzip, br", "gzip"],
  [500_000, "gzip, br", "gzip"],
  [5000, "gzip;q=0", undefined],
  [5000, undefined, undefined],
])("a page of %i letters, asked for with %s, comes whole as %s", async (length, accepted, encoding) => {
  const page = `<p>${"é".repeat(length)}`;
  const server = new Koa()
    .use(compression())
    .use((ctx) => {
      ctx.status = 422;
      ctx.body = page;
    })
    .listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const headers = accepted ? { "accept-encoding": accepted } : {};
  const [response] = await once(get(`http://127.0.0.1:${server.address().port}`, { headers }), "response");
  const body = await buffer(response);
  expect(response.statusCode).toBe(422);
  expect(response.headers["content-type"]).toBe("text/html; charset=utf-8");
  expect(response.headers["content-encoding"]).toBe(encoding);
  expect(String(encoding ? gunzipSync(body) : body)).toBe(page);
});
