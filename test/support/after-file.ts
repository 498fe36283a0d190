const chores: (() => unknown)[] = [];

/** For support modules, which are loaded once for many files and so cannot use `afterAll`. */
export function afterFile(chore: () => unknown) {
  chores.push(chore);
}

/** Gives a thing that each test file has one of, started on first use and stopped when the file ends. */
export function onePerFile<T>(start: () => Promise<T>, stop: (thing: T) => unknown) {
  let current: Promise<T> | undefined;
  return () => {
    if (current) return current;
    const starting = start();
    afterFile(async () => {
      current = undefined;
      await stop(await starting);
    });
    current = starting;
    return starting;
  };
}

export async function endFile() {
  for (const chore of chores.splice(0).reverse()) await chore();
}
