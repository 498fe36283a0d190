import type { Router } from "../web/router.ts";
import type { Web } from "../web/web.ts";
import { accountPages } from "./account/pages.ts";
import { managePages } from "./manage/pages.ts";
import { signInPages } from "./sign-in/pages.ts";
import { signUpPages } from "./sign-up/pages.ts";

export function mountStaff(router: Router, web: Web): void {
  signInPages(router, web);
  signUpPages(router, web);
  accountPages(router, web);
  managePages(router, web);
}
