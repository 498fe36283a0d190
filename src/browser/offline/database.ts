const SHELVES = ["taps", "rosters", "rosterChanges"] as const;
type Shelf = (typeof SHELVES)[number];

let opening: Promise<IDBDatabase> | undefined;

function open(): Promise<IDBDatabase> {
  opening ??= new Promise((resolve, reject) => {
    const request = indexedDB.open("desk", 1);
    request.onupgradeneeded = () => {
      for (const shelf of SHELVES) request.result.createObjectStore(shelf);
    };
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
  return opening;
}

/** Runs `work` in one transaction, and gives its result once that is on disk. */
export async function onShelf<T>(
  shelf: Shelf,
  mode: IDBTransactionMode,
  work: (store: IDBObjectStore) => IDBRequest<T>,
): Promise<T> {
  const attempt = async (): Promise<T> => {
    const transaction = (await open()).transaction(shelf, mode, { durability: "strict" });
    const request = work(transaction.objectStore(shelf));
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  };
  // A browser may close the database while the tablet sleeps.
  return attempt().catch(() => {
    opening = undefined;
    return attempt();
  });
}
