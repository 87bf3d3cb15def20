import type { Draft } from './draft.js';

/** What a cell can refer to by name. */
export type Named = 'job' | 'machine' | 'family';

const PREFIXES: Record<Named, string> = { job: '', machine: 'M', family: 'F' };
const NUMBERED: Record<Named, RegExp> = {
  job: /^[#j]?(\d+)$/,
  machine: /^[#m]?(\d+)$/,
  family: /^[#f]?(\d+)$/,
};
const HAS_SEPARATOR = /^[#\s]|\s$|[,;/|[\]、\t\r\n]/;

export function namesOf(draft: Draft, kind: Named): string[] {
  if (kind === 'job') return draft.rows.map(([name = '']) => name);
  return kind === 'machine' ? draft.machines : draft.families;
}

export const defaultName = (kind: Named, index: number) => `${PREFIXES[kind]}${index + 1}`;

export interface Naming {
  /** What a cell calls it: its name or, if that could be misread, its number as in #3. */
  label(index: number): string;
  /** The index for a name, or for a number counted from 1. */
  find(text: string): number | undefined;
}

const folded = (text: string) => text.normalize('NFKC').toLowerCase();

function namingOf(draft: Draft, kind: Named): Naming {
  const names = namesOf(draft, kind).map((name, index) => name || defaultName(kind, index));
  // Null marks a name that two share.
  const indices = new Map<string, number | null>();
  names.map(folded).forEach((name, index) => {
    if (!HAS_SEPARATOR.test(name)) indices.set(name, indices.has(name) ? null : index);
  });
  // Without a setup table, a family is only a number.
  const count = kind === 'family' && draft.setups.length === 0 ? Number.POSITIVE_INFINITY : names.length;
  return {
    label(index) {
      const name = names[index];
      return name !== undefined && indices.get(folded(name)) === index ? name : `#${index + 1}`;
    },
    find(text) {
      const name = folded(text).trim();
      if (indices.has(name)) return indices.get(name) ?? undefined;
      const number = Number(NUMBERED[kind].exec(name)?.[1]);
      return number >= 1 && number <= count ? number - 1 : undefined;
    },
  };
}

export type Namings = (kind: Named) => Naming;

/** Each kind is worked out when it is first needed. */
export function namingsOf(draft: Draft): Namings {
  const known: Partial<Record<Named, Naming>> = {};
  return (kind) => {
    known[kind] ??= namingOf(draft, kind);
    return known[kind];
  };
}
