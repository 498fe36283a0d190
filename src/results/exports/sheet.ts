import { setImmediate } from "node:timers/promises";

const ROWS_IN_A_TURN = 200;

export type Cell = string | number | null;

/** A table whose rows come a few at a time, so that a long one neither fills the memory nor holds up a desk. */
export interface Sheet {
  headings: string[];
  batches: AsyncIterable<Cell[][]>;
}

export type Column<T> = readonly [heading: string, cell: (item: T) => Cell];

export function sheetOf<T>(columns: readonly Column<T>[], source: AsyncIterable<readonly T[]>): Sheet {
  async function* batches(): AsyncGenerator<Cell[][]> {
    for await (const items of source) {
      yield items.map((item) => columns.map(([, cell]) => cell(item)));
      await setImmediate();
    }
  }
  return { headings: columns.map(([heading]) => heading), batches: batches() };
}

export async function* inBatches<T>(items: Iterable<T>): AsyncGenerator<T[]> {
  let batch: T[] = [];
  for (const item of items) {
    if (batch.push(item) < ROWS_IN_A_TURN) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

export function yesOrNo(value: boolean): string {
  return value ? "yes" : "no";
}
