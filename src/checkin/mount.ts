import type { Scoreboards } from "../platform/scoreboard/scoreboards.ts";
import type { Assets } from "../web/assets.ts";
import type { Router } from "../web/router.ts";
import type { Web } from "../web/web.ts";
import { movePages } from "./corrections/move-pages.ts";
import { correctionPages } from "./corrections/pages.ts";
import { shiftPages } from "./corrections/shift-pages.ts";
import { arrivalPages } from "./desk/arrival-pages.ts";
import { bibPages } from "./desk/bib-pages.ts";
import { Lineups } from "./desk/lineups.ts";
import { deskPages } from "./desk/pages.ts";
import { scorePages } from "./desk/score-pages.ts";
import { joiningPages } from "./joining/pages.ts";
import { offlinePages } from "./offline/pages.ts";
import { signOutPages } from "./offline/sign-out-pages.ts";
import { playersOwnPages } from "./player/pages.ts";
import { Places } from "./player/places.ts";
import { postPages } from "./posts/pages.ts";
import { sheetPages } from "./sheets/pages.ts";
import { silentPages } from "./silent/pages.ts";

export function mountCheckin(router: Router, web: Web, assets: Assets, boards: Scoreboards): void {
  const desks = { ...web, lineups: new Lineups(web, boards) };
  const players = { ...web, places: new Places(web, boards) };
  playersOwnPages(router, players);
  silentPages(router, players);
  postPages(router, players);
  joiningPages(router, web);
  deskPages(router, desks);
  arrivalPages(router, desks);
  scorePages(router, desks);
  bibPages(router, desks);
  correctionPages(router, web);
  movePages(router, web);
  shiftPages(router, web);
  sheetPages(router, web);
  offlinePages(router, desks, assets);
  signOutPages(router, web);
}
