import { constants, gzipSync } from "node:zlib";
import type { Middleware } from "koa";
import compress from "koa-compress";
import type { State } from "./context.ts";

const GZIP = { level: constants.Z_BEST_SPEED };
const LEAST_LENGTH = 1024;
/** About a millisecond's work. */
const MOST_LENGTH_AT_ONCE = 100_000;

/** Large bodies and files are compressed as a stream. For a page, setting one up costs more than compressing. */
export function compression(): Middleware<State> {
  const asStream = compress({ br: false, zstd: false, gzip: GZIP, threshold: LEAST_LENGTH });
  return (ctx, next) =>
    asStream(ctx, async () => {
      await next();
      const { body } = ctx;
      if (typeof body !== "string" || body.length < LEAST_LENGTH || body.length > MOST_LENGTH_AT_ONCE) return;
      if (ctx.headerSent || ctx.acceptsEncodings("gzip", "identity") !== "gzip") return;
      ctx.set("Content-Encoding", "gzip");
      ctx.body = gzipSync(body, GZIP);
    });
}
