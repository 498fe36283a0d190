export const QUICK = import.meta.env.MODE === "quick";

/** How many cases a costly property is tried on. `npm run test:quick` takes only the first tenth. */
export function runs(count: number) {
  return QUICK ? Math.ceil(count / 10) : count;
}
