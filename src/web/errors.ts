import { STATUS_CODES } from "node:http";
import type { Middleware } from "koa";
import type { Refusal } from "../core/rules/refusal.ts";
import { explain, type Reason, statusOf } from "../core/wording/reasons.ts";
import { StoreUnavailable } from "../platform/store/store.ts";
import type { AppContext, Context, State } from "./context.ts";
import { seeOther } from "./redirect.ts";
import { bearerToken, ownPath, withQuery } from "./request.ts";
import type { Web } from "./web.ts";

/** The one place where an exception becomes an answer, and where requests are logged. */
export function errorBoundary(web: Web): Middleware<State> {
  return async (ctx, next) => {
    const startedAt = performance.now();
    try {
      await next();
      if (ctx.status === 404 && ctx.body === undefined) await refuseUnmatched(ctx, web);
    } catch (err) {
      const reason = reasonFor(err);
      if (statusOf(reason) >= 500) web.log.error({ err, route: ctx.state.pattern }, "A request failed");
      for (const header of ["Location", "Content-Disposition"]) ctx.remove(header);
      await sendRefusals(ctx, web, [{ reason }]);
    }
    const { method, status } = ctx;
    const level = status >= 400 && status !== 404 ? "info" : "debug";
    web.log[level](
      { method, route: ctx.state.pattern, status, ms: Math.round(performance.now() - startedAt) },
      "Request",
    );
  };
}

function refuseUnmatched(ctx: AppContext & Pick<Context, "matched">, web: Web): Promise<void> {
  const allowed = new Set(ctx.matched?.flatMap(({ methods }) => methods));
  if (allowed.size > 0) ctx.set("Allow", [...allowed].join(", "));
  return sendRefusals(ctx, web, [{ reason: allowed.size > 0 ? "method_not_allowed" : "not_found" }]);
}

function reasonFor(error: unknown): Reason {
  if (error instanceof StoreUnavailable) return "store_unavailable";
  // The body parser and the file server mark what is the client's fault with a status.
  const status = error instanceof Error && "status" in error ? Number(error.status) : 500;
  if (status === 413) return "too_large";
  return status >= 400 && status < 500 ? "bad_request" : "server_fault";
}

export async function sendRefusals(
  ctx: AppContext,
  { views }: Web,
  refusals: readonly Refusal[],
): Promise<void> {
  const code = refusals[0]?.reason ?? "server_fault";
  const status = statusOf(code);
  const title = STATUS_CODES[status];
  const forProgram =
    bearerToken(ctx) !== undefined ||
    /^\/(api\/|webhooks\/|healthz)/i.test(ctx.path) ||
    ctx.get("X-Requested-With") !== "" ||
    ctx.get("Accept") === "text/event-stream";
  if (status === 503) ctx.set("Retry-After", "5");
  if (forProgram) {
    const errors = refusals.map((refusal) => ({
      code: refusal.reason,
      field: refusal.field,
      detail: explain(refusal),
    }));
    if (status === 401) ctx.set("WWW-Authenticate", "Bearer");
    ctx.status = status;
    ctx.body = {
      type: "about:blank",
      title,
      status,
      code,
      detail: errors.map(({ detail }) => detail).join(" "),
      errors,
    };
    ctx.type = "application/problem+json";
  } else if (code === "sign_in_needed") {
    const next = ctx.method === "GET" && ctx.url !== "/" ? ownPath(ctx.url) : undefined;
    seeOther(ctx, withQuery("/login", { next }));
  } else {
    await views.errorPage(ctx, refusals);
  }
}
