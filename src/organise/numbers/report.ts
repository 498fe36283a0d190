import { activeContacts, type Contact } from "../../messaging/numbers/known.ts";
import type { Services } from "../../platform/services.ts";

export interface NumberReport {
  /** Players with a number, leaving out those who have withdrawn. */
  numbers: number;
  unchecked: number;
  /** Marked numbers, and those whose look-up failed. */
  findings: (Contact & { problem?: string | null })[];
}

export async function reportOnNumbers(services: Services, gameId: string): Promise<NumberReport> {
  const { store, site } = services;
  const contacts = (await activeContacts(services, gameId)).filter(({ player }) => player.phone !== null);
  const checks = await store.find("numberChecks", { gameId, practice: site.practice });
  const failed = await store.find("lookUps", {
    gameId,
    state: "failed",
    checkId: checks.map(({ id }) => id),
  });
  const problems = new Map(failed.map(({ playerId, problem }) => [playerId, problem]));
  return {
    numbers: contacts.length,
    unchecked: contacts.filter(({ unchecked }) => unchecked).length,
    findings: contacts.flatMap((contact) => {
      const problem = contact.unchecked ? problems.get(contact.player.id) : undefined;
      return contact.mark || problem ? { ...contact, problem } : [];
    }),
  };
}
