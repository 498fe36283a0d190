import type { Assets } from "../web/assets.ts";
import type { Router } from "../web/router.ts";
import type { Web } from "../web/web.ts";
import { movePages } from "./corrections/move-pages.ts";
import { correctionPages } from "./corrections/pages.ts";
import { shiftPages } from "./corrections/shift-pages.ts";
import { arrivalPages } from "./desk/arrival-pages.ts";
import { deskPages } from "./desk/pages.ts";
import { scorePages } from "./desk/score-pages.ts";
import { offlinePages } from "./offline/pages.ts";
import { signOutPages } from "./offline/sign-out-pages.ts";
import { playersOwnPages } from "./player/pages.ts";
import { sheetPages } from "./sheets/pages.ts";
import { silentPages } from "./silent/pages.ts";

export function mountCheckin(router: Router, web: Web, assets: Assets): void {
  playersOwnPages(router, web);
  silentPages(router, web);
  deskPages(router, web);
  arrivalPages(router, web);
  scorePages(router, web);
  correctionPages(router, web);
  movePages(router, web);
  shiftPages(router, web);
  sheetPages(router, web);
  offlinePages(router, web, assets);
  signOutPages(router, web);
}
