import type { Reader } from "../store/store.ts";

/** Gives the username behind an id that an arrival keeps, even after its holder has been removed. */
export async function staffNames(reader: Reader): Promise<(id: string | null) => string> {
  const names = new Map((await reader.find("staff", {})).map(({ id, username }) => [id, username]));
  return (id) => names.get(id ?? "") ?? "a former marshal";
}

export async function hasOrganiser(reader: Reader): Promise<boolean> {
  return (await reader.count("staff", { role: "organiser" })) > 0;
}
