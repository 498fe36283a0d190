import type { Simulator } from "../simulator/simulator.ts";
import type { Router } from "../web/router.ts";
import type { Web } from "../web/web.ts";
import { backupPages } from "./backup/pages.ts";
import { healthEndpoints } from "./health-endpoints.ts";
import { practicePages } from "./practice/pages.ts";

export function mountApp(router: Router, web: Web, simulator: Simulator | undefined): void {
  healthEndpoints(router, web);
  backupPages(router, web);
  if (simulator) practicePages(router, web, simulator);
}
