import Koa from "koa";
import { mountApi } from "../api/mount.ts";
import { recordCodeStatus } from "../checkin/arrivals/code-status.ts";
import { mountCheckin } from "../checkin/mount.ts";
import { playerErrorView } from "../checkin/player/language-view.ts";
import { alertsFor } from "../messaging/alerts.ts";
import { mountMessaging } from "../messaging/mount.ts";
import { mountOrganise } from "../organise/mount.ts";
import type { Scoreboards } from "../platform/scoreboard/scoreboards.ts";
import type { Services } from "../platform/services.ts";
import { mountResults } from "../results/mount.ts";
import { watchFor, watchTopic } from "../safety/incidents/banner-view.ts";
import { mountSafety } from "../safety/mount.ts";
import type { Simulator } from "../simulator/simulator.ts";
import { mountStaff } from "../staff/mount.ts";
import { sessions, whoIsSignedIn } from "../staff/sessions/access.ts";
import { type Assets, loadAssets } from "../web/assets.ts";
import { compression } from "../web/compression.ts";
import type { State } from "../web/context.ts";
import { errorBoundary } from "../web/errors.ts";
import { securityHeaders } from "../web/headers.ts";
import { LiveHub } from "../web/live.ts";
import { Router } from "../web/router.ts";
import { Views } from "../web/views.ts";
import type { Web } from "../web/web.ts";
import { mountApp } from "./mount.ts";
import type { Config } from "./settings/config.ts";

export interface AppOptions extends Pick<Config, "trustProxy" | "webhooks"> {
  boards: Scoreboards;
  simulator?: Simulator;
}

/** The whole app, not yet listening. */
export function createApp(
  services: Services,
  options: AppOptions,
): { app: Koa<State>; router: Router; live: LiveHub } {
  const assets = loadAssets();
  const web: Web = {
    ...services,
    views: new Views(services, assets, { alertsFor, watchFor, errorViewFor: playerErrorView }),
    live: new LiveHub(services, (staff) => watchTopic(web, staff)),
    whoIsSignedIn: (ctx) => whoIsSignedIn(ctx, services),
  };
  const router = mountAreas(web, assets, options);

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
    .use(router.koa.routes());
  return { app, router, live: web.live };
}

function mountAreas(web: Web, assets: Assets, { webhooks, boards, simulator }: AppOptions): Router {
  const router = new Router(web);
  mountCheckin(router, web, assets, boards);
  mountMessaging(router, web, { secrets: webhooks, recordCodeStatus });
  mountStaff(router, web);
  mountSafety(router, web, boards);
  mountResults(router, web, boards);
  mountOrganise(router, web, boards);
  mountApi(router, web, boards);
  mountApp(router, web, simulator);
  return router;
}
