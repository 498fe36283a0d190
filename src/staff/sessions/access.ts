import type Koa from "koa";
import { createSession } from "koa-session";
import { ok } from "neverthrow";
import { z } from "zod";
import type { Session, SignedIn, Staff } from "../../core/records/staff.ts";
import { type Outcome, refuse } from "../../core/rules/refusal.ts";
import { DAY } from "../../core/rules/time.ts";
import { newSecret } from "../../platform/ids.ts";
import type { Services } from "../../platform/services.ts";
import type { Store } from "../../platform/store/store.ts";
import type { AppContext, State } from "../../web/context.ts";
import { bearerToken } from "../../web/request.ts";
import { findSession, newSession, sessionId } from "./session-rows.ts";
import { readToken } from "./tokens.ts";

const SIGN_IN_LASTS_MS = 7 * DAY;

const sessionData = z.object({ staffId: z.string(), csrf: z.string() });

declare module "koa" {
  interface ExtendableContext {
    session:
      | (Partial<z.infer<typeof sessionData>> & { externalKey: string; regenerate(): Promise<void> })
      | null;
  }
}

/** The cookie holds only a random key, so removing the row ends the sign-in. */
export function sessions(app: Koa<State>, { store, clock }: Services): Koa.Middleware<State> {
  return createSession(app, {
    key: "session",
    maxAge: SIGN_IN_LASTS_MS,
    sameSite: "lax",
    signed: false,
    autoCommit: true,
    genid: () => newSecret(),
    store: {
      async get(key: string): Promise<z.infer<typeof sessionData> | undefined> {
        const row = await store.get("sessions", sessionId(key));
        return row && { staffId: row.staffId, csrf: row.csrf };
      },
      set(key: string, data: unknown, _maxAge: number, { ctx }: { ctx?: AppContext }): Promise<void> {
        const row = newSession(key, clock(), SIGN_IN_LASTS_MS, {
          ...sessionData.parse(data),
          kind: "browser",
          userAgent: ctx?.get("User-Agent") ?? "",
        });
        return store.transact(async (tx) => {
          if (await tx.get("staff", row.staffId)) tx.put("sessions", row);
        });
      },
      destroy: (key: string): Promise<void> =>
        store.transact(async (tx) => tx.remove("sessions", sessionId(key))),
    },
  });
}

/** Under a new key, so that one planted beforehand is worth nothing. */
export async function signIn(ctx: AppContext, staff: Staff): Promise<void> {
  if (!ctx.session) return;
  Object.assign(ctx.session, { staffId: staff.id, csrf: newSecret() });
  await ctx.session.regenerate();
}

export async function signOut(ctx: AppContext, store: Store, { id, kind }: Session): Promise<void> {
  if (kind === "browser") ctx.session = null;
  else await store.transact(async (tx) => tx.remove("sessions", id));
}

/** A request with a token is judged by that alone, because it is excused the CSRF check. */
export async function whoIsSignedIn(ctx: AppContext, services: Services): Promise<Outcome<SignedIn>> {
  const token = bearerToken(ctx);
  if (token !== undefined) return readToken(services, token);
  const signedIn = ctx.session?.staffId && (await findSession(services, "browser", ctx.session.externalKey));
  return signedIn ? ok(signedIn) : refuse("sign_in_needed");
}
