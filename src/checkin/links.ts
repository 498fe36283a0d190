import type { Checkpoint, Game } from "../core/records/games.ts";
import type { Site } from "../platform/services.ts";

export function postPath(key: string): string {
  return `/p/${key}`;
}

export function joinPath(key: string): string {
  return `/j/${key}`;
}

export function postUrl({ publicUrl }: Site, { unstaffed, postKey }: Checkpoint): string | null {
  return unstaffed && postKey !== null ? publicUrl + postPath(postKey) : null;
}

export function joinUrl({ publicUrl }: Site, { joinOpen, joinKey }: Game): string | null {
  return joinOpen && joinKey !== null ? publicUrl + joinPath(joinKey) : null;
}
