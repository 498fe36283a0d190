import type { Routes } from "../web/router.ts";
import type { Web } from "../web/web.ts";
import { accountRoutes } from "./account/pages.ts";
import { manageRoutes } from "./manage/pages.ts";
import { signInRoutes } from "./sign-in/pages.ts";
import { signUpRoutes } from "./sign-up/pages.ts";

export function staffRoutes(routes: Routes, web: Web): void {
  signInRoutes(routes, web);
  signUpRoutes(routes, web);
  accountRoutes(routes, web);
  manageRoutes(routes, web);
}
