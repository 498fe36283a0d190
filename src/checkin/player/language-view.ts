import { DAY } from "../../core/rules/time.ts";
import { type Language, languageFor, type Phrase } from "../../core/wording/languages.ts";
import type { Reason } from "../../core/wording/reasons.ts";
import type { AppContext } from "../../web/context.ts";
import { writePlainCookie } from "../../web/cookies.ts";

const COOKIE = "language";
const REMEMBERED_MS = 14 * DAY;

const ERRORS: Readonly<Partial<Record<Reason, Phrase>>> = {
  not_found: "error_not_found",
  too_many_failures: "error_too_many",
  store_unavailable: "problem_not_saved",
  silent_other_browser: "error_other_browser",
  sign_unknown: "error_sign",
  not_trusted: "press_elsewhere",
};

/**
 * The first of these that we have, else the browser's. A choice is remembered for error pages, which cannot ask the store.
 * Pass none for a stranger: the game's language would tell them that the number is playing.
 */
export function chooseLanguage(ctx: AppContext, ...chosen: readonly (string | null | undefined)[]): Language {
  const browsers = languageFor(...ctx.acceptsLanguages());
  const language = languageFor(...chosen, browsers.tag);
  const known = chosen.some((locale) => locale !== undefined);
  if (known && language.tag !== (ctx.cookies.get(COOKIE) ?? browsers.tag))
    writePlainCookie(ctx, COOKIE, language.tag, REMEMBERED_MS);
  return language;
}

/** What to tell a player of a refusal, if this is a request that players make. */
export function playerErrorView(
  ctx: AppContext,
  reason: Reason,
): (Language & { view: string; phrase: Phrase }) | undefined {
  const isTap = ctx.method === "POST" && /^\/verify\//i.test(ctx.path);
  if (isTap || !/^\/(verify|check|result|card|silent|confirm|p|j)(\/|$)/i.test(ctx.path)) return undefined;
  const isCall = ctx.method === "POST" && /\/help\/?$/i.test(ctx.path);
  return {
    ...languageFor(ctx.cookies.get(COOKIE), ...ctx.acceptsLanguages()),
    view: "checkin/player/error",
    phrase: isCall ? "help_failed" : (ERRORS[reason] ?? "error_other"),
  };
}
