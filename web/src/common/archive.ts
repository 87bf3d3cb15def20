import type * as v from 'valibot';
import { isEmbedded } from './embedding.js';
import { isNewer, readRecord, recordText, tellStorageFault } from './storage.js';

// Bulky records go to IndexedDB, so that they never crowd typed work out of the few megabytes of `localStorage`.
const DATABASE = 'schedlab';
const STORE = 'records';

function outcomeOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

let database: Promise<IDBDatabase> | undefined;

async function openStore(mode: IDBTransactionMode): Promise<IDBObjectStore> {
  if (!database) {
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    database = outcomeOf(request);
  }
  return (await database).transaction(STORE, mode).objectStore(STORE);
}

/** Every usable record whose key has this start, by the rest of its key. Never rejects. */
export async function readArchived<T>(
  start: string,
  schema: v.GenericSchema<unknown, T>,
): Promise<Record<string, T>> {
  if (isEmbedded) return {};
  try {
    const store = await openStore('readonly');
    const range = IDBKeyRange.bound(start, `${start}\uffff`);
    const [keys, texts] = await Promise.all([
      outcomeOf(store.getAllKeys(range)),
      outcomeOf(store.getAll(range)),
    ]);
    const entries = keys.map(String).flatMap((key, at) => {
      const record = readRecord(key, texts[at], schema);
      return record ? [[key.slice(start.length), record]] : [];
    });
    return Object.fromEntries(entries);
  } catch (error) {
    tellStorageFault(error);
    return {};
  }
}

export async function writeArchived(key: string, record: object): Promise<void> {
  if (isEmbedded || isNewer(key)) return;
  try {
    const store = await openStore('readwrite');
    store.transaction.onabort = () => tellStorageFault(store.transaction.error);
    store.put(recordText(record), key);
    store.transaction.commit();
  } catch (error) {
    tellStorageFault(error);
  }
}
