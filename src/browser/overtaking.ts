/** For each request under way, what the stream has brought since it was made. */
const underWay = new Set<(() => void)[]>();

/** Shows an update from the stream now, and again after each answer that it has overtaken. */
export function showUpdate(show: () => void): void {
  for (const updates of underWay) updates.push(show);
  show();
}

/**
 * An answer may have been drawn before an update that got here first. The stream has the last word,
 * because it goes on to report any later change, and an answer does not.
 */
export async function showAnswer<T>(asking: Promise<T>, show: (answer: T) => void): Promise<void> {
  const updates: (() => void)[] = [];
  underWay.add(updates);
  try {
    show(await asking);
  } finally {
    underWay.delete(updates);
  }
  for (const showAgain of updates) showAgain();
}
