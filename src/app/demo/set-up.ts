import type { Checkpoint, Player, Route } from "../../core/records/games.ts";
import { type Staff, staff } from "../../core/records/staff.ts";
import type { Outcome } from "../../core/rules/refusal.ts";
import { MINUTE } from "../../core/rules/time.ts";
import { removeCheckpoint } from "../../organise/course/remove-checkpoint.ts";
import { addCheckpoint } from "../../organise/course/save-checkpoint.ts";
import { updateGame } from "../../organise/games/save-game.ts";
import { addPlayer } from "../../organise/players/save-player.ts";
import { addRoute } from "../../organise/routes/save-route.ts";
import { newId } from "../../platform/ids.ts";
import { courseOf } from "../../platform/look-ups/course.ts";
import type { Services } from "../../platform/services.ts";
import { findOne } from "../../platform/store/store.ts";
import { setPublication } from "../../results/standings/publish.ts";
import { addContact } from "../../safety/contacts/save-contact.ts";
import {
  COURSE,
  EMERGENCY,
  FIRST_CLOSES_AFTER_MINUTES,
  LEG,
  RACE_NAME,
  ROUTES,
  type SampleTeam,
  TEAMS,
  VISITORS_DESK,
} from "./sample-race.ts";

export interface Station {
  checkpoint: Checkpoint;
  marshal: Staff;
}

export interface Race {
  organiser: Staff;
  startsAt: number;
  stations: Station[];
  teams: { team: SampleTeam; players: Player[] }[];
}

/** Turns a new installation's first game into the sample race, before its start. */
export async function setUpRace(services: Services, startsAt: number): Promise<Race> {
  const { store } = services;
  const admin = await findOne(store, "staff", { role: "organiser" });
  const game = await findOne(store, "games", {});
  if (!admin || !game) throw new Error("The demo needs a new installation with an organiser.");
  const ways = { trustPhones: true, sharedPhones: true, joinOpen: true };
  must(await updateGame(services, admin, game.id, { name: RACE_NAME, country: "GB", startsAt, ...ways }));
  must(
    await setPublication(services, admin, game.id, { published: true, initialsOnly: false, publicMap: true }),
  );
  must(await addContact(services, admin, game.id, { name: "First aid", phone: "07700 900099" }));
  for (const { id } of await courseOf(store, game.id)) must(await removeCheckpoint(services, admin, id));

  const stations: Station[] = [];
  for (const settings of COURSE) {
    const closesAt = stations.length === 0 ? startsAt + FIRST_CLOSES_AFTER_MINUTES * MINUTE : null;
    const checkpoint = must(await addCheckpoint(services, admin, game.id, { ...settings, ...LEG, closesAt }));
    const username = `marshal-${stations.length + 1}`;
    stations.push({
      checkpoint,
      marshal: staff.parse({ id: newId(), username, role: "marshal", checkpointIds: [checkpoint.id] }),
    });
  }
  await store.transact(async (tx) => {
    for (const { marshal } of stations) tx.put("staff", marshal);
    tx.put("staff", { ...admin, deskId: stations[VISITORS_DESK]?.checkpoint.id ?? null });
  });
  const routes: Route[] = [];
  for (const [name, skipped] of Object.entries(ROUTES)) {
    const checkpointIds = stations.slice(skipped).map(({ checkpoint }) => checkpoint.id);
    routes.push(must(await addRoute(services, admin, game.id, { name, checkpointIds })));
  }
  return { organiser: admin, startsAt, stations, teams: await enterTeams(services, admin, game.id, routes) };
}

async function enterTeams(
  services: Services,
  admin: Staff,
  gameId: string,
  routes: readonly Route[],
): Promise<Race["teams"]> {
  const teams: Race["teams"] = [];
  let bib = 0;
  for (const team of TEAMS) {
    const entry = {
      team: team.name,
      class: team.class,
      routeId: routes.find(({ name }) => name === team.route)?.id,
    };
    const players: Player[] = [];
    for (const name of team.members) {
      bib++;
      // 07700 900xxx is reserved for fiction.
      const contact =
        team.story === "no_phone" && players.length === 0
          ? { noPhone: true }
          : { phone: `07700 ${900_100 + bib - (team.story === "one_phone" ? players.length : 0)}` };
      const emergency = team.story === "lost" && players.length === 0 && EMERGENCY;
      players.push(
        must(
          await addPlayer(services, admin, gameId, {
            name,
            bib: String(bib),
            ...entry,
            ...contact,
            ...emergency,
          }),
        ).player,
      );
    }
    teams.push({ team, players });
  }
  return teams;
}

function must<T>(outcome: Outcome<T>): T {
  if (outcome.isErr()) throw new Error(`The sample race was refused: ${JSON.stringify(outcome.error)}`);
  return outcome.value;
}
