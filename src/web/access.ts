import { ok } from "neverthrow";
import type { SignedIn } from "../core/records/staff.ts";
import type { Contest } from "../core/rules/itinerary.ts";
import { andThen, type Outcome, refuse } from "../core/rules/refusal.ts";
import { mayJoin, mayWork } from "../core/rules/roles.ts";
import { contestOf } from "../platform/look-ups/course.ts";
import { currentDesk, type Desk, deskOf } from "../platform/look-ups/current-desk.ts";
import type { Context } from "./context.ts";
import { sameSecret } from "./cookies.ts";
import { field, fieldOrQuery } from "./request.ts";
import type { Access } from "./router.ts";
import type { Web } from "./web.ts";

export type InGame = SignedIn & Contest;
export type AtDesk = SignedIn & Desk;

/** There is no sign-in to tie a token to, so the browser's own word keeps other sites' forms out. */
export const anyone: Access<undefined> = {
  name: "anyone",
  async admit(ctx, _web, readBody) {
    if (isWrite(ctx) && ctx.get("Sec-Fetch-Site") === "cross-site") return refuse("stale_form");
    await readBody();
    return ok(undefined);
  },
};

/** For what acts on a cookie alone. Browsers that are too old to say more still name the page's origin. */
export const ownPages = narrow(anyone, anyone.name, async (ctx, { site }) => {
  const [relation, page] = [ctx.get("Sec-Fetch-Site"), ctx.get("Origin") || ctx.get("Referer")];
  const host = URL.canParse(page) ? new URL(page).host : undefined;
  const isOurs = relation
    ? relation === "same-origin" || relation === "none"
    : page === "" || host === ctx.host || host === new URL(site.publicUrl).host;
  return isOurs || !isWrite(ctx) ? ok(undefined) : refuse("stale_form");
});

export const anyStaff: Access<SignedIn> = {
  name: "staff",
  async admit(ctx, web, readBody) {
    const found = await web.whoIsSignedIn(ctx);
    if (found.isErr()) return found;
    const signedIn = found.value;
    ctx.state.signedIn = signedIn;
    await readBody();
    // Another site can make a browser send its cookie, but not a token.
    if (!isWrite(ctx) || signedIn.session.kind === "token") return found;
    const csrf = ctx.get("X-CSRF-Token") || field(ctx, "_csrf");
    return sameSecret(csrf, signedIn.session.csrf) ? found : refuse("stale_form");
  },
};

export const organiser = narrow(anyStaff, "organiser", async (_ctx, _web, signedIn) =>
  signedIn.staff.role === "organiser" ? ok(signedIn) : refuse("forbidden"),
);

/** An organiser, or a marshal of any checkpoint in the game that the request names. */
export const gameStaff = narrow(anyStaff, "game staff", findGame);

export const gameOrganiser = narrow(organiser, "organiser", findGame);

/** An organiser, or a marshal of the checkpoint that the request names. */
export const deskStaff = narrow(anyStaff, "desk staff", findDesk);

/** Adds a condition to another kind of access. */
export function narrow<From, To>(
  base: Access<From>,
  name: string,
  condition: (ctx: Context, web: Web, visitor: From) => Promise<Outcome<To>>,
): Access<To> {
  return {
    name,
    async admit(ctx, web, readBody) {
      return andThen(await base.admit(ctx, web, readBody), (visitor) => condition(ctx, web, visitor));
    },
  };
}

function isWrite(ctx: Context): boolean {
  return ctx.method !== "GET" && ctx.method !== "HEAD";
}

function named(ctx: Context, name: string): string {
  return ctx.params[name] ?? fieldOrQuery(ctx, name);
}

async function findGame(ctx: Context, { store }: Web, signedIn: SignedIn): Promise<Outcome<InGame>> {
  const id = named(ctx, "game");
  const game = id ? await store.get("games", id) : (await currentDesk(store, signedIn))?.game;
  if (!game) return refuse("game_unknown");
  const contest = await contestOf(store, game);
  if (!mayJoin(signedIn.staff, contest.course)) return refuse("not_your_game");
  ctx.state.game = game;
  return ok({ ...signedIn, ...contest });
}

export async function findDesk(ctx: Context, { store }: Web, signedIn: SignedIn): Promise<Outcome<AtDesk>> {
  const id = named(ctx, "checkpoint");
  const desk = await (id ? deskOf(store, id) : currentDesk(store, signedIn));
  if (!desk) return refuse(id ? "checkpoint_unknown" : "no_desk");
  if (!mayWork(signedIn.staff, desk.checkpoint.id)) return refuse("not_your_checkpoint");
  ctx.state.game = desk.game;
  return ok({ ...signedIn, ...desk });
}
