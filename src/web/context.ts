import type { RouterContext } from "@koa/router";
import type { ParameterizedContext } from "koa";
import type { Game } from "../core/records/games.ts";
import type { SignedIn } from "../core/records/staff.ts";

/** What the guards have learnt about a request, for the page's frame and the log. */
export interface State {
  signedIn?: SignedIn;
  game?: Game;
  /** Unlike the address that matched it, this holds no number or key. */
  pattern?: string;
}

export type AppContext = ParameterizedContext<State>;
export type Context = RouterContext<State>;
