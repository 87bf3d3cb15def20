import { signal } from '@preact/signals';
import * as v from 'valibot';

/** The worksheet's fields, as typed. */
export const Sheet = v.record(v.string(), v.string());

export const sheet = signal<Record<string, string>>({});
