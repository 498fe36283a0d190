import { z } from "zod";
import type { AppContext } from "./context.ts";
import { readCookie, writeCookie } from "./cookies.ts";

const notice = z.object({
  text: z.string(),
  tone: z.enum(["good", "warning", "bad"]),
  /** It ends a step of setting up, so it links to the game's checklist. */
  leadsOn: z.boolean().optional(),
});
export type Notice = z.infer<typeof notice>;

export function good(text: string): Notice {
  return { text, tone: "good" };
}

export function stepDone(text: string, tone: Notice["tone"] = "good"): Notice {
  return { text, tone, leadsOn: true };
}

/** How every form that succeeds ends. The next page shows the notice, once. */
export function seeOther(ctx: AppContext, path: string, said?: Notice | string): void {
  if (said) {
    const { text, ...rest } = typeof said === "string" ? good(said) : said;
    // Browsers drop a cookie over 4 KB.
    writeCookie(ctx, "notice", { text: text.slice(0, 600), ...rest }, 60_000);
  }
  ctx.status = 303;
  ctx.set("Location", path);
  ctx.body = "";
}

export function takeNotice(ctx: AppContext): Notice | undefined {
  const found = readCookie(ctx, "notice", notice);
  if (found) ctx.cookies.set("notice", null, { signed: false });
  return found;
}
