import type { Scoreboards } from "../platform/scoreboard/scoreboards.ts";
import type { Router } from "../web/router.ts";
import type { Web } from "../web/web.ts";
import { activityPages } from "./activity/pages.ts";
import { adjustmentPages } from "./adjustments/pages.ts";
import { exportPages } from "./exports/pages.ts";
import { prizePages } from "./prizes/pages.ts";
import { reviewPages } from "./review/pages.ts";
import { unknownBibPages } from "./review/unknown-bib-pages.ts";
import { splitsPages } from "./splits/pages.ts";
import { standingsPages } from "./standings/pages.ts";

export function mountResults(router: Router, web: Web, boards: Scoreboards): void {
  standingsPages(router, web, boards);
  splitsPages(router, web, boards);
  prizePages(router, web, boards);
  adjustmentPages(router, web);
  reviewPages(router, web, boards);
  unknownBibPages(router, web);
  exportPages(router, web, boards);
  activityPages(router, web);
}
