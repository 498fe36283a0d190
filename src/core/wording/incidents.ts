import type { Incident, IncidentEntry } from "../records/incidents.ts";

export const KIND_WORDS: Readonly<Record<Incident["kind"], string>> = { help: "Call for help", note: "Note" };

export const ENTRY_WORDS: Readonly<Record<IncidentEntry["action"], string>> = {
  raised: "Raised it",
  called_again: "Called for help again",
  wrote: "Wrote",
  located: "Gave a position",
  alerted: "Texted a safety contact",
  reminded: "Reminded a safety contact",
  passed_on: "Passed that on to a safety contact",
  not_alerted: "Texted no safety contact",
  acknowledged: "Acknowledged it",
  told: "Texted the player",
  answered: "Answered by text",
  commented: "Noted",
  looked: "Looked at the emergency contact and notes",
  edited: "Corrected the details",
  closed: "Closed it",
  reopened: "Reopened it",
};
