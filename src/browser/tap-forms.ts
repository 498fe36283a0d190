import type { RosterEntry } from "../core/desk-formats.ts";
import type { How, Who } from "./offline/tap.js";

export function whoIs({ id, name, bib }: Pick<RosterEntry, "id" | "name" | "bib">): Who {
  return { player: id, label: bib ? `${name} (${bib})` : name };
}

/** For a bib that the device does not know, or with none for a time alone. The server looks it up, or keeps it. */
export function whoHas(typed: string): Who {
  const bib = typed.trim().replace(/^#\s*/, "");
  return { bib, label: bib ? `Bib ${bib}` : "A time with no bib" };
}

export function fieldsOf(form: HTMLFormElement, submitter: HTMLElement | null): URLSearchParams {
  const fields = new URLSearchParams();
  for (const [name, value] of new FormData(form)) fields.append(name, String(value));
  if (submitter instanceof HTMLButtonElement && submitter.name)
    fields.append(submitter.name, submitter.value);
  return fields;
}

/** Nothing, if the form is not a tap. */
export function howOf(fields: URLSearchParams): How | undefined {
  const points = fields.get("points");
  if (points) return { points: Number(points), reason: fields.get("note")?.trim() || "Judged score" };
  const [reason, arrival] = [fields.get("reason")?.trim(), fields.get("arrival") ?? undefined];
  if (reason) return { delivery: "witnessed", reason, arrival };
  return fields.has("delivery") ? { delivery: fields.get("delivery") || undefined, arrival } : undefined;
}
