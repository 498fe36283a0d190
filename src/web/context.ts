import type { RouterContext } from "@koa/router";
import type { ParameterizedContext } from "koa";
import type { Game } from "../core/records/games.ts";
import type { Session, Staff } from "../core/records/staff.ts";

export interface SignedIn {
  staff: Staff;
  session: Session;
}

/** What the guards have learnt about a request, for the page's frame and the log. */
export interface State {
  signedIn?: SignedIn;
  game?: Game;
  /** The route's pattern, which unlike its address holds no number or key. */
  route?: string;
}

export type AppContext = ParameterizedContext<State>;
export type Context = RouterContext<State>;
