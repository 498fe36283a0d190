import { startApi } from "../api/client.ts";

export const CONTACT = "+447700900950";
export const MARSHAL = "+447700900900";
export const EMERGENCY = {
  emergencyName: "Kit Kin",
  emergencyPhone: "+447700900951",
  notes: "Carries insulin",
};

/** A game with a safety contact, a marshal with a phone, and Ada, who has a team-mate and an emergency contact. */
export async function startSafety(options = {}) {
  const app = await startApi(options);
  const { api, base } = app;
  const contact = await api.create(`${base}/safety-contacts`, { name: "First aid", phone: CONTACT });
  const ada = await app.addPlayer({ name: "Ada", bib: "42", team: "Owls", ...EMERGENCY });
  const bob = await app.addPlayer({ name: "Bob", bib: "2", team: "Owls" });
  const marshal = await app.addMarshal("mo", [app.checkpoint], { phone: MARSHAL });
  const pages = `/games/${app.game.id}`;
  const incidents = () => api.items(`${base}/incidents`);
  return {
    ...app,
    contact,
    ada,
    bob,
    marshal,
    pages,
    incidents,
    /** The page of the latest incident. */
    open: async (agent = app.admin) => agent.get(`${pages}/incidents/${(await incidents()).at(-1).id}`),
    async setStatus(status: string) {
      await api.patch(`${base}/incidents/${(await incidents()).at(-1).id}`, { status });
      await app.settled();
    },
    /** Moves the clock on, and waits for what that makes due. */
    async after(ms: number) {
      app.advance(ms);
      await app.settled();
    },
  };
}
