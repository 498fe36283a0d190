import type { Game } from "../core/records/games.ts";
import type { Services } from "../platform/services.ts";
import { accountAlerts } from "./codes/account-alerts.ts";
import { capAlerts } from "./cost/cap.ts";

/** The reasons that staff see as banners on every page. */
export async function alertsFor({ store, site }: Services, game: Game | undefined): Promise<string[]> {
  return [...(await accountAlerts(store)), ...(await capAlerts(store, site, game))];
}
