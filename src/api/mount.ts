import { packageVersion } from "../platform/package-files.ts";
import type { Scoreboards } from "../platform/scoreboard/scoreboards.ts";
import { anyone } from "../web/access.ts";
import type { Router } from "../web/router.ts";
import type { Web } from "../web/web.ts";
import { accountEndpoints } from "./account/endpoints.ts";
import { adjustmentEndpoints } from "./adjustments/endpoints.ts";
import { arrivalEndpoints } from "./arrivals/endpoints.ts";
import { checkpointEndpoints } from "./checkpoints/endpoints.ts";
import { correctionEndpoints } from "./corrections/endpoints.ts";
import { courseEndpoints } from "./course/endpoints.ts";
import { Endpoints } from "./endpoints.ts";
import { gameEndpoints } from "./games/endpoints.ts";
import { incidentEndpoints } from "./incidents/endpoints.ts";
import { describeApi } from "./openapi.ts";
import { overviewEndpoints } from "./overview/endpoints.ts";
import { playerEndpoints } from "./players/endpoints.ts";
import { manyPlayersEndpoints } from "./players/many-endpoints.ts";
import { routeEndpoints } from "./routes/endpoints.ts";
import { safetyContactEndpoints } from "./safety-contacts/endpoints.ts";
import { standingEndpoints } from "./standings/endpoints.ts";
import { stillOutEndpoints } from "./still-out/endpoints.ts";
import { unknownBibEndpoints } from "./unknown-bibs/endpoints.ts";

export function mountApi(router: Router, web: Web, boards: Scoreboards): void {
  const api = new Endpoints(router);
  accountEndpoints(api, web);
  gameEndpoints(api, web);
  overviewEndpoints(api, web, boards);
  checkpointEndpoints(api, web);
  routeEndpoints(api, web);
  courseEndpoints(api, web);
  playerEndpoints(api, web);
  manyPlayersEndpoints(api, web);
  arrivalEndpoints(api, web);
  unknownBibEndpoints(api, web);
  correctionEndpoints(api, web);
  adjustmentEndpoints(api, web);
  standingEndpoints(api, boards);
  stillOutEndpoints(api, web, boards);
  incidentEndpoints(api, web);
  safetyContactEndpoints(api, web);

  let description: object | undefined;
  router.get("/api/openapi.json", anyone, async (ctx) => {
    description ??= describeApi(api.operations, packageVersion());
    ctx.body = description;
  });
}
