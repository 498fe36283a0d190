import { INCIDENT_KINDS, type Incident } from "../../core/records/incidents.ts";
import { formatPosition, readPosition } from "../../core/rules/positions.ts";
import type { Outcome } from "../../core/rules/refusal.ts";
import type { Context } from "../../web/context.ts";
import { fields } from "../../web/request.ts";
import type { Described } from "./describe.ts";
import type { Report } from "./raise.ts";

type Form = Partial<Record<string, string>>;

export function incidentForm({ incident, player }: Described): Form {
  return {
    kind: incident.kind,
    who: player?.bib ?? player?.name ?? incident.playerName ?? "",
    text: incident.text,
    checkpoint: incident.checkpointId ?? "",
    location: formatPosition(incident),
  };
}

/** What is the same as in `shown` is left out, and so stays exactly as it is. */
export function readIncidentForm(ctx: Context, shown: Form = {}): { form: Form; report: Outcome<Report> } {
  const form = fields(ctx, "kind", "player", "who", "text", "checkpoint", "location", "key", "reply");
  const kind: Incident["kind"] = INCIDENT_KINDS.find((each) => each === form.kind) ?? "help";
  const report = readPosition(form.location ?? "", "location").map((position) => ({
    kind,
    text: form.text,
    ...(form.who !== shown.who && { playerId: form.player || null, who: form.who }),
    ...(form.checkpoint !== shown.checkpoint && { checkpointId: form.checkpoint || null }),
    ...(form.location !== shown.location && position),
    key: form.key || null,
    replyId: form.reply,
  }));
  return { form, report };
}
