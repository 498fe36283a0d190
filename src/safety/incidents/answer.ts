import { err, ok, safeTry } from "neverthrow";
import type { Incident } from "../../core/records/incidents.ts";
import type { Staff } from "../../core/records/staff.ts";
import { LONGEST_REPORT } from "../../core/rules/incidents.ts";
import { type Outcome, refuse, tooLong } from "../../core/rules/refusal.ts";
import { tidyLines } from "../../core/rules/text.ts";
import { barOn } from "../../messaging/numbers/known.ts";
import { LONGEST_TEXT } from "../../messaging/texts/outgoing.ts";
import type { Services } from "../../platform/services.ts";
import type { Reader } from "../../platform/store/store.ts";
import { handle, setStatus } from "./handle.ts";
import { addEntry, addText } from "./timeline.ts";

export function commentOn(
  services: Services,
  staff: Staff,
  id: string,
  typed: string,
): Promise<Outcome<Incident>> {
  return handle(services, staff, id, async (work, incident) =>
    readWords(typed, LONGEST_REPORT).asyncMap(async (detail) => {
      await addEntry(work, incident, { action: "commented", actor: staff.username, detail });
      return incident;
    }),
  );
}

/** The caller's number first, then that of the player whom it is about, then that of whoever else texted it in. */
export async function numbersToAnswer(
  reader: Reader,
  { callerId, playerId, phone }: Incident,
): Promise<{ phone: string; name: string }[]> {
  const players = await reader.find("players", { id: [callerId ?? [], playerId ?? []].flat() });
  const known = [callerId, playerId].flatMap((id) => players.find((player) => player.id === id) ?? []);
  const all = [...known, { phone, name: "Whoever texted it in" }].flatMap(({ phone, name }) =>
    phone === null ? [] : { phone, name },
  );
  return all.filter((each, n) => all.findIndex(({ phone }) => phone === each.phone) === n);
}

/** To answer is to acknowledge. */
export function answerByText(
  services: Services,
  staff: Staff,
  id: string,
  { text, to }: { text: string; to?: string },
): Promise<Outcome<Incident>> {
  return handle(services, staff, id, async (work, before) =>
    safeTry(async function* () {
      const { tx, site } = work;
      const actor = staff.username;
      const body = yield* readWords(text, LONGEST_TEXT);
      const numbers = await numbersToAnswer(tx, before);
      const phone = numbers.find((each) => !to || each.phone === to)?.phone;
      if (!phone) return to ? refuse("number_unconnected", { field: "to" }) : refuse("nobody_to_answer");
      const bar = await barOn(tx, site, phone);
      if (bar) return refuse(bar);
      const incident =
        before.status === "open" ? await setStatus(work, before, actor, "acknowledged") : before;
      await addText(work, incident, { phone, body }, { action: "answered", actor });
      return ok(incident);
    }),
  );
}

function readWords(typed: string, most: number): Outcome<string> {
  const text = tidyLines(typed);
  if (text === "") return refuse("text_missing", { field: "text" });
  const problems = tooLong("text", "A message", text, most);
  return problems.length > 0 ? err(problems) : ok(text);
}
