import { packageVersion } from "../platform/package-files.ts";
import type { Scoreboards } from "../platform/scoreboard/scoreboards.ts";
import { anyone } from "../web/access.ts";
import type { Routes } from "../web/router.ts";
import type { Web } from "../web/web.ts";
import { Endpoints } from "./endpoints.ts";
import { describeApi } from "./openapi.ts";
import { accountEndpoints } from "./routes/account.ts";
import { arrivalEndpoints } from "./routes/arrivals.ts";
import { checkpointEndpoints } from "./routes/checkpoints.ts";
import { gameEndpoints } from "./routes/games.ts";
import { playerEndpoints } from "./routes/players.ts";
import { standingEndpoints } from "./routes/standings.ts";

export function apiRoutes(routes: Routes, web: Web, boards: Scoreboards): void {
  const api = new Endpoints(routes);
  accountEndpoints(api, web);
  gameEndpoints(api, web);
  checkpointEndpoints(api, web);
  playerEndpoints(api, web);
  arrivalEndpoints(api, web);
  standingEndpoints(api, boards);

  let description: object | undefined;
  routes.get("/api/openapi.json", anyone, async (ctx) => {
    description ??= describeApi(api.operations, packageVersion());
    ctx.body = description;
  });
}
