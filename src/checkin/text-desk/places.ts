import type { Staff } from "../../core/records/staff.ts";
import type { TextDesk } from "../../core/records/text-desk.ts";
import type { Place } from "../../core/rules/desk-texts.ts";
import { mayWork } from "../../core/rules/roles.ts";
import { courseOf } from "../../platform/look-ups/course.ts";
import type { Desk } from "../../platform/look-ups/current-desk.ts";
import type { Reader } from "../../platform/store/store.ts";
import { compose } from "./answers.ts";

export type NamedDesk = Desk & Place;

/** The checkpoints that they may work, in the games that were running when the text was sent. */
export async function desksOf(reader: Reader, staff: Staff, sentAt: number): Promise<NamedDesk[]> {
  const desks: NamedDesk[] = [];
  for (const game of await reader.find("games", {})) {
    if (game.finishedAt !== null && game.finishedAt <= sentAt) continue;
    for (const checkpoint of await courseOf(reader, game.id)) {
      if (mayWork(staff, checkpoint.id))
        desks.push({ game, checkpoint, name: checkpoint.name, gameName: game.name });
    }
  }
  return desks;
}

/** Where they were when they sent it: at their only checkpoint, or at the one that they had chosen. */
export function deskAt(
  desks: readonly NamedDesk[],
  staff: Staff,
  memory: TextDesk | undefined,
  sentAt: number,
): NamedDesk | undefined {
  if (desks.length === 1) return desks[0];
  const overtaken = sentAt < (memory?.movedAt ?? -Infinity);
  const id = (overtaken ? memory?.movedFromId : null) ?? staff.deskId;
  return desks.find(({ checkpoint }) => checkpoint.id === id);
}

export function askWhere(desks: readonly NamedDesk[], advice?: string): string {
  const isShared = (desk: NamedDesk): boolean =>
    desks.some((other) => other !== desk && other.name === desk.name);
  const items = desks.map((desk) => (isShared(desk) ? `${desk.name} (${desk.gameName})` : desk.name));
  return compose("Which checkpoint?", [{ label: "Send AT and one of", items, advice }]);
}
