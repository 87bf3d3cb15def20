import { type Signal, signal } from '@preact/signals';
import type { Text } from 'schedlab';
import * as v from 'valibot';
import { phrases } from '../text/phrases.js';
import { isEmbedded } from './embedding.js';
import { notify } from './notices.js';

const VERSION = 1;
const PREFIX = 'schedlab.';

const newerKeys = new Set<string>();
const told = new Set<Text>();

export function tellOnce(text: Text): void {
  if (!told.has(text)) notify(text, 'problem');
  told.add(text);
}

/** What `use` gives, or undefined if the storage is blocked or full, or the page is embedded. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  if (isEmbedded) return undefined;
  try {
    return use(localStorage);
  } catch (error) {
    tellStorageFault(error);
    return undefined;
  }
}

export function tellStorageFault(error: unknown): void {
  const full = error instanceof DOMException && error.name === 'QuotaExceededError';
  tellOnce(full ? phrases.common.storageFull : phrases.common.storageBlocked);
}

export function storedText(key: string): string | undefined {
  return withStorage((storage) => storage.getItem(PREFIX + key)) ?? undefined;
}

export function storedKeys(start: string): string[] {
  const keys = withStorage((storage) => Object.keys(storage)) ?? [];
  return keys.filter((key) => key.startsWith(PREFIX + start)).map((key) => key.slice(PREFIX.length));
}

export function recordText(record: object): string {
  return JSON.stringify({ version: VERSION, ...record });
}

/** The record in a text, unless it is damaged or newer than this page. */
export function readRecord<T>(key: string, text: string, schema: v.GenericSchema<unknown, T>): T | undefined {
  try {
    const record: unknown = JSON.parse(text);
    if (v.parse(v.object({ version: v.number() }), record).version <= VERSION) return v.parse(schema, record);
    newerKeys.add(key);
    tellOnce(phrases.common.storageNewer);
  } catch {
    tellOnce(phrases.common.storageDamaged);
  }
  return undefined;
}

export const isNewer = (key: string) => newerKeys.has(key);

/** The stored record, or undefined if there is none that can be used. Never throws. */
export function readStored<T>(key: string, schema: v.GenericSchema<unknown, T>): T | undefined {
  const text = storedText(key);
  return text === undefined ? undefined : readRecord(key, text, schema);
}

/** Tells whether the record is now stored. */
export function writeStored(key: string, record: object): boolean {
  if (isNewer(key)) return false;
  const written = withStorage((storage) => {
    storage.setItem(PREFIX + key, recordText(record));
    return true;
  });
  return written ?? false;
}

export function removeStored(key: string): void {
  withStorage((storage) => storage.removeItem(PREFIX + key));
  // There is room again, so running out of it is news again.
  told.delete(phrases.common.storageFull);
}

/** Calls back with the key of each record that another tab writes or removes. */
export function onStoredElsewhere(listener: (key: string) => void): void {
  addEventListener('storage', ({ key }) => key?.startsWith(PREFIX) && listener(key.slice(PREFIX.length)));
}

/** A small value that survives a reload. If `shared`, it follows other tabs, so that none writes over another's. */
export function storedSignal<T>(
  key: string,
  schema: v.GenericSchema<unknown, T>,
  initial: T,
  { shared = true } = {},
): Signal<T> {
  const read = () => readStored(key, v.object({ value: schema }))?.value ?? initial;
  let stored = read();
  const current = signal(stored);
  current.subscribe((value) => {
    if (value !== stored) writeStored(key, { value });
    stored = value;
  });
  if (shared)
    onStoredElsewhere((changed) => {
      if (changed !== key) return;
      stored = read();
      current.value = stored;
    });
  return current;
}
