import type { Text } from 'schedlab';
import * as v from 'valibot';
import { phrases } from '../text/phrases.js';
import { notify } from './notices.js';

const VERSION = 1;
const PREFIX = 'schedlab.';

const newerKeys = new Set<string>();
const told = new Set<Text>();
let blocked = false;

function tellOnce(text: Text): void {
  if (!told.has(text)) notify(text, 'problem');
  told.add(text);
}

function readText(key: string): string | null {
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    blocked = true;
    tellOnce(phrases.common.storageBlocked);
    return null;
  }
}

/** The stored record, or undefined if there is none that can be used. Never throws. */
export function readStored<T>(key: string, schema: v.GenericSchema<unknown, T>): T | undefined {
  const text = readText(key);
  if (text === null) return undefined;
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

export function writeStored(key: string, record: object): void {
  if (blocked || newerKeys.has(key)) return;
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify({ version: VERSION, ...record }));
    told.delete(phrases.common.storageFull);
  } catch (error) {
    const full = error instanceof DOMException && error.name === 'QuotaExceededError';
    tellOnce(full ? phrases.common.storageFull : phrases.common.storageBlocked);
  }
}
