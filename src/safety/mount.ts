import type { Scoreboards } from "../platform/scoreboard/scoreboards.ts";
import type { Router } from "../web/router.ts";
import type { Web } from "../web/web.ts";
import { incidentListPages } from "./incidents/list-pages.ts";
import { ownCallPages } from "./incidents/own-pages.ts";
import { incidentPages } from "./incidents/pages.ts";
import { raisingPages } from "./incidents/raise-pages.ts";
import { mapPages } from "./map/pages.ts";
import { stillOutPages } from "./still-out/pages.ts";

export function mountSafety(router: Router, web: Web, boards: Scoreboards): void {
  stillOutPages(router, web, boards);
  incidentListPages(router, web);
  // Before an incident's own pages, which would take "new" for an id.
  raisingPages(router, web);
  incidentPages(router, web);
  ownCallPages(router, web);
  mapPages(router, web, boards);
}
