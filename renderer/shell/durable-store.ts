const DATABASE = 'elw';
const STORE = 'safe';

let opening: Promise<IDBDatabase> | undefined;

function open(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error('The safe did not open.'));
  });
}

async function transact<Result>(
  mode: IDBTransactionMode,
  durability: IDBTransactionDurability,
  action: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  const opened = (opening ??= open());
  try {
    const transaction = (await opened).transaction(STORE, mode, { durability });
    const request = action(transaction.objectStore(STORE));
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error ?? new Error('The safe took nothing.'));
    });
    return request.result;
  } catch (error) {
    // A connection that has met a full disk can stay broken after there is room again.
    if (opening === opened) opening = undefined;
    opened.then(
      (database) => database.close(),
      () => undefined,
    );
    throw error;
  }
}

/**
 * Resolves only once the value is on this device's disk. `localStorage` writes later and fails
 * silently.
 */
export async function putDurably(key: string, value: unknown): Promise<void> {
  await transact('readwrite', 'strict', (store) => store.put(value, key));
}

export async function removeDurably(key: string): Promise<void> {
  await transact('readwrite', 'relaxed', (store) => store.delete(key));
}

export function readDurable(prefix: string): Promise<unknown[]> {
  const range = IDBKeyRange.bound(prefix, `${prefix}\uffff`);
  return transact<unknown[]>('readonly', 'default', (store) => store.getAll(range));
}
