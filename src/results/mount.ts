import type { Scoreboards } from "../platform/scoreboard/scoreboards.ts";
import type { Router } from "../web/router.ts";
import type { Web } from "../web/web.ts";
import { activityPages } from "./activity/pages.ts";
import { exportPages } from "./exports/pages.ts";
import { reviewPages } from "./review/pages.ts";
import { standingsPages } from "./standings/pages.ts";

export function mountResults(router: Router, web: Web, boards: Scoreboards): void {
  standingsPages(router, web, boards);
  reviewPages(router, web, boards);
  exportPages(router, web, boards);
  activityPages(router, web);
}
