import type { Router } from "../web/router.ts";
import type { Web } from "../web/web.ts";
import { announcementPages } from "./announcements/pages.ts";
import { costPages } from "./cost/pages.ts";
import { coursePages } from "./course/pages.ts";
import { courseFilePages } from "./course-files/pages.ts";
import { gameLifecyclePages } from "./games/lifecycle-pages.ts";
import { gamePages } from "./games/pages.ts";
import { joiningSettingsPages } from "./joining/pages.ts";
import { numberPages } from "./numbers/pages.ts";
import { playerPages } from "./players/pages.ts";
import { printPages } from "./print/pages.ts";
import { rosterPages } from "./roster/pages.ts";
import { routePages } from "./routes/pages.ts";
import { safetySettingsPages } from "./safety/pages.ts";
import { startPages } from "./starts/pages.ts";
import { fragmentPages } from "./templates/fragment-pages.ts";
import { templatePages } from "./templates/pages.ts";
import { codeSettingsPages } from "./templates/settings-pages.ts";

export function mountOrganise(router: Router, web: Web): void {
  gamePages(router, web);
  gameLifecyclePages(router, web);
  courseFilePages(router, web);
  coursePages(router, web);
  routePages(router, web);
  playerPages(router, web);
  joiningSettingsPages(router, web);
  startPages(router, web);
  rosterPages(router, web);
  printPages(router, web);
  announcementPages(router, web);
  templatePages(router, web);
  fragmentPages(router, web);
  codeSettingsPages(router, web);
  numberPages(router, web);
  costPages(router, web);
  safetySettingsPages(router, web);
}
