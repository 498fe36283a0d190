import type { Context } from "../web/context.ts";
import type { BodyReader } from "../web/router.ts";

/** Takes the body as it is, whatever type it claims. */
export function wholeFile(limit: number): BodyReader {
  return {
    limit,
    async parse(ctx) {
      const chunks: Buffer[] = [];
      let size = 0;
      try {
        // Left open at the limit, so that the refusal can still be sent.
        for await (const chunk of ctx.req.iterator({ destroyOnReturn: false })) {
          size += chunk.length;
          if (size > limit) break;
          chunks.push(chunk);
        }
      } catch {
        ctx.throw(400);
      }
      if (size > limit) ctx.throw(413);
      ctx.request.body = { file: Buffer.concat(chunks) };
    },
  };
}

export function sentFile({ request: { body } }: Context): Buffer {
  return body instanceof Object && "file" in body && Buffer.isBuffer(body.file) ? body.file : Buffer.alloc(0);
}
