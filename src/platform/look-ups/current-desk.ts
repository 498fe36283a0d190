import type { Checkpoint, Game } from "../../core/records/games.ts";
import type { SignedIn } from "../../core/records/staff.ts";
import { mayWork } from "../../core/rules/roles.ts";
import type { Reader, Store } from "../store/store.ts";
import { courseOf } from "./course.ts";

export interface Desk {
  game: Game;
  checkpoint: Checkpoint;
}

export async function deskOf(reader: Reader, checkpointId: string): Promise<Desk | undefined> {
  const checkpoint = await reader.get("checkpoints", checkpointId);
  const game = checkpoint && (await reader.get("games", checkpoint.gameId));
  return checkpoint && game && { game, checkpoint };
}

/** The desk chosen last on this device, else on any, else the first that they may work. */
export async function currentDesk(reader: Reader, { staff, session }: SignedIn): Promise<Desk | undefined> {
  for (const id of [session.deskId, staff.deskId]) {
    const desk = id && mayWork(staff, id) && (await deskOf(reader, id));
    if (desk) return desk;
  }
  const games = await reader.find("games", {});
  for (const game of games.sort((a, b) => Number(a.finishedAt !== null) - Number(b.finishedAt !== null))) {
    const checkpoint = (await courseOf(reader, game.id)).find(({ id }) => mayWork(staff, id));
    if (checkpoint) return { game, checkpoint };
  }
  return undefined;
}

export async function chooseDesk(store: Store, worker: SignedIn, deskId: string): Promise<void> {
  if (worker.session.deskId === deskId) return;
  await store.transact(async (tx) => {
    const session = await tx.get("sessions", worker.session.id);
    const staff = await tx.get("staff", worker.staff.id);
    if (session) tx.put("sessions", { ...session, deskId });
    if (staff) tx.put("staff", { ...staff, deskId });
  });
}
