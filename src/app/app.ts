import Koa from "koa";
import { apiRoutes } from "../api/mount.ts";
import { arrivalRoutes } from "../checkin/desk/arrival-pages.ts";
import { deskRoutes } from "../checkin/desk/pages.ts";
import { offlineRoutes } from "../checkin/offline/pages.ts";
import { signOutRoutes } from "../checkin/offline/sign-out-pages.ts";
import { playerPageRoutes } from "../checkin/player/pages.ts";
import { silentRoutes } from "../checkin/silent/pages.ts";
import { inboxRoutes } from "../messaging/texts/inbox-pages.ts";
import { webhookRoutes } from "../messaging/webhook-endpoints.ts";
import { announcementRoutes } from "../organise/announcements/pages.ts";
import { costRoutes } from "../organise/cost/pages.ts";
import { courseRoutes } from "../organise/course/pages.ts";
import { gameLifecycleRoutes } from "../organise/games/lifecycle-pages.ts";
import { gameRoutes } from "../organise/games/pages.ts";
import { numberRoutes } from "../organise/numbers/pages.ts";
import { playerRoutes } from "../organise/players/pages.ts";
import { printRoutes } from "../organise/print/pages.ts";
import { rosterRoutes } from "../organise/roster/pages.ts";
import { templateRoutes } from "../organise/templates/pages.ts";
import { Scoreboards } from "../platform/scoreboard/scoreboards.ts";
import type { Services } from "../platform/services.ts";
import { activityRoutes } from "../results/activity/pages.ts";
import { exportRoutes } from "../results/exports/pages.ts";
import { reviewRoutes } from "../results/review/pages.ts";
import { standingsRoutes } from "../results/standings/pages.ts";
import { stillOutRoutes } from "../safety/still-out/pages.ts";
import type { Simulator } from "../simulator/simulator.ts";
import { staffRoutes } from "../staff/mount.ts";
import { sessions } from "../staff/sessions/access.ts";
import { loadAssets } from "../web/assets.ts";
import { compression } from "../web/compression.ts";
import type { State } from "../web/context.ts";
import { errorBoundary } from "../web/errors.ts";
import { securityHeaders } from "../web/headers.ts";
import { LiveHub } from "../web/live.ts";
import { Routes } from "../web/router.ts";
import { Views } from "../web/views.ts";
import type { Web } from "../web/web.ts";
import { backupRoutes } from "./backup/pages.ts";
import { healthRoutes } from "./health-endpoints.ts";
import { practiceRoutes } from "./practice/pages.ts";
import type { Config } from "./settings/config.ts";

export interface AppOptions extends Pick<Config, "trustProxy" | "webhooks"> {
  simulator?: Simulator;
}

/** The whole app, not yet listening. */
export function createApp(
  services: Services,
  options: AppOptions,
): { app: Koa<State>; routes: Routes; live: LiveHub } {
  const assets = loadAssets();
  const web: Web = { ...services, views: new Views(services, assets), live: new LiveHub(services) };

  const boards = new Scoreboards(services.store);
  const routes = new Routes(web);
  // The router tries routes in order, so the busiest come first.
  playerPageRoutes(routes, web);
  deskRoutes(routes, web);
  arrivalRoutes(routes, web);
  webhookRoutes(routes, web, options.webhooks);
  healthRoutes(routes, web);
  staffRoutes(routes, web);
  signOutRoutes(routes, web);
  offlineRoutes(routes, web, assets);
  playerRoutes(routes, web);
  rosterRoutes(routes, web);
  gameRoutes(routes, web);
  gameLifecycleRoutes(routes, web);
  courseRoutes(routes, web);
  activityRoutes(routes, web);
  standingsRoutes(routes, web, boards);
  stillOutRoutes(routes, web, boards);
  reviewRoutes(routes, web, boards);
  exportRoutes(routes, web, boards);
  printRoutes(routes, web);
  templateRoutes(routes, web);
  silentRoutes(routes, web);
  inboxRoutes(routes, web);
  numberRoutes(routes, web);
  announcementRoutes(routes, web);
  costRoutes(routes, web);
  backupRoutes(routes, web);
  apiRoutes(routes, web, boards);
  if (options.simulator) practiceRoutes(routes, web, options.simulator);

  const { trustProxy } = options;
  const app = new Koa<State>({
    keys: [services.site.secret],
    proxy: trustProxy > 0,
    maxIpsCount: trustProxy,
  });
  app.on("error", (err: unknown) => services.log.debug({ err }, "A response could not be finished"));
  app
    .use(compression())
    .use(securityHeaders(services.site, assets))
    .use(web.views.middleware)
    .use(errorBoundary(web))
    .use(assets.middleware)
    .use(sessions(app, services))
    .use(routes.router.routes());
  return { app, routes, live: web.live };
}
