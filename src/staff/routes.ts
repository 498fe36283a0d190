import type { Routes } from "../web/routes.ts";
import type { Web } from "../web/web.ts";
import { accountRoutes } from "./web/account-routes.ts";
import { manageRoutes } from "./web/manage-routes.ts";
import { signInRoutes } from "./web/sign-in-routes.ts";
import { signUpRoutes } from "./web/sign-up-routes.ts";

export function staffRoutes(routes: Routes, web: Web): void {
  signInRoutes(routes, web);
  signUpRoutes(routes, web);
  accountRoutes(routes, web);
  manageRoutes(routes, web);
}
