import type { Activity } from "../../core/records/arrivals.ts";
import { ACTIONS } from "../../core/wording/actions.ts";
import type { Reader, Slice } from "../../platform/store/store.ts";

export interface ActivityFilter {
  /** Null for what concerns the whole installation. */
  gameId: string | null;
  playerId?: string;
  checkpointId?: string;
}

export interface ActivityLine extends Activity {
  label: string;
}

const LABELS: Readonly<Record<string, string>> = ACTIONS;
const CONFIRMED_HOW: Readonly<Record<string, string>> = {
  web: "On the web",
  sms: "By text",
  silent: "By silent check",
};

/** Newest first. */
export async function readActivity(
  reader: Reader,
  filter: ActivityFilter,
  slice: Slice,
): Promise<ActivityLine[]> {
  const entries = await reader.find("activity", filter, { ...slice, descending: true });
  return entries.map(inWords);
}

export function inWords(entry: Activity): ActivityLine {
  return {
    ...entry,
    label: LABELS[entry.action] ?? entry.action,
    detail: (entry.action === "confirmed" && CONFIRMED_HOW[entry.detail ?? ""]) || entry.detail,
  };
}
