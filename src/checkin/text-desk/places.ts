import type { Staff } from "../../core/records/staff.ts";
import type { TextDesk } from "../../core/records/text-desk.ts";
import type { Place } from "../../core/rules/desk-texts.ts";
import { mayWork } from "../../core/rules/roles.ts";
import { courseOf } from "../../platform/look-ups/course.ts";
import type { Desk } from "../../platform/look-ups/current-desk.ts";
import type { Reader } from "../../platform/store/store.ts";
import { compose } from "./answers.ts";

export type Post = Desk & Place;

/** The checkpoints that they may work, in the games that were running when the text was sent. */
export async function postsOf(reader: Reader, staff: Staff, sentAt: number): Promise<Post[]> {
  const posts: Post[] = [];
  for (const game of await reader.find("games", {})) {
    if (game.finishedAt !== null && game.finishedAt <= sentAt) continue;
    for (const checkpoint of await courseOf(reader, game.id)) {
      if (mayWork(staff, checkpoint.id))
        posts.push({ game, checkpoint, name: checkpoint.name, gameName: game.name });
    }
  }
  return posts;
}

/** Where they were when they sent it: at their only checkpoint, or at the one that they had chosen. */
export function postAt(
  posts: readonly Post[],
  staff: Staff,
  memory: TextDesk,
  sentAt: number,
): Post | undefined {
  if (posts.length === 1) return posts[0];
  const overtaken = memory.movedAt !== null && sentAt < memory.movedAt;
  const id = (overtaken ? memory.movedFromId : null) ?? staff.deskId;
  return posts.find(({ checkpoint }) => checkpoint.id === id);
}

export function askWhere(posts: readonly Post[], advice?: string): string {
  const isShared = (post: Post): boolean => posts.some((other) => other !== post && other.name === post.name);
  const items = posts.map((post) => (isShared(post) ? `${post.name} (${post.gameName})` : post.name));
  return compose("Which checkpoint?", [{ label: "Send AT and one of", items, advice }]);
}
