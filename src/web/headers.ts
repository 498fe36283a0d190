import { createHash } from "node:crypto";
import type { Middleware } from "koa";
import type { Site } from "../platform/services.ts";
import type { Assets } from "./assets.ts";
import type { AppContext, State } from "./context.ts";

const POLICY = "Content-Security-Policy";
const OWN_IMAGES = "img-src 'self' data:";

/** For this one page. */
export function allowImagesFrom(ctx: AppContext, source: string): void {
  ctx.set(POLICY, ctx.response.get(POLICY).replace(OWN_IMAGES, `${OWN_IMAGES} ${source}`));
}

export function securityHeaders(site: Site, assets: Assets): Middleware<State> {
  const https = site.publicUrl.startsWith("https:");
  const inline = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  const headers = {
    [POLICY]: [
      "default-src 'self'",
      `script-src 'self' ${inline(assets.playerScript)}`,
      `style-src 'self' ${inline(assets.playerStyles)}`,
      OWN_IMAGES,
      "object-src 'none'",
      "form-action 'self'",
      "frame-ancestors 'none'",
      "base-uri 'none'",
    ].join("; "),
    // Addresses carry numbers and keys.
    "Referrer-Policy": "same-origin",
    "X-Robots-Tag": "noindex",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
    ...(https && { "Strict-Transport-Security": "max-age=15552000" }),
  };
  return (ctx, next) => {
    ctx.set(headers);
    // A worker has the policy that comes with its script, so no page needs to allow this.
    if (ctx.path.endsWith("/qr-worker.js"))
      ctx.set(POLICY, "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'");
    // Behind a proxy the last hop is plain HTTP, over which Koa would refuse to set a secure cookie.
    if (https) ctx.cookies.secure = true;
    return next();
  };
}
