import type { Scoreboards } from "../platform/scoreboard/scoreboards.ts";
import type { Router } from "../web/router.ts";
import type { Web } from "../web/web.ts";
import { ownCallPages } from "./incidents/own-pages.ts";
import { incidentPages } from "./incidents/pages.ts";
import { mapPages } from "./map/pages.ts";
import { stillOutPages } from "./still-out/pages.ts";

export function mountSafety(router: Router, web: Web, boards: Scoreboards): void {
  stillOutPages(router, web, boards);
  incidentPages(router, web);
  ownCallPages(router, web);
  mapPages(router, web, boards);
}
