import { setImmediate } from "node:timers/promises";

const ITEMS_IN_A_TURN = 1000;

/** A loop that lets waiting requests be answered as it goes. */
export async function inTurns<T>(items: Iterable<T>, visit: (item: T) => void): Promise<void> {
  let done = 0;
  for (const item of items) {
    visit(item);
    if (++done % ITEMS_IN_A_TURN === 0) await setImmediate();
  }
}
