import type { Engine } from '../engine/engine.js';
import type { Place } from '../errors.js';
import { LIMITS } from '../instance/models.js';
import type { Format, ParseOptions, Reading, TableView } from '../types/parse.js';
import type { Text } from '../types/text.js';
import { type Say, said } from './refusal.js';
import type { Sheet } from './sources/sheet.js';

/** What a layout makes of one instance, before it is checked. */
export interface Draft {
  value: unknown;
  /** Where the value at a path, split into its keys, stands in the input. */
  placeOf(keys: string[]): Place | undefined;
}

/** How strongly the input speaks for a layout. */
export const EVIDENCE = {
  none: 0,
  /** It can be read so, but is only offered. */
  possible: 1,
  /** What is assumed if nothing speaks for more. */
  convention: 2,
  /** It begins as this layout does. The rest does not fit, and this layout's error says best why. */
  near: 3,
  /** Every count and length agrees. */
  fits: 4,
  /** Captions or keys say so. */
  stated: 5,
};

export type Evidence = keyof typeof EVIDENCE;

/** A way in which people lay an instance out. */
export interface Layout {
  evidence(sheet: Sheet, attempt: Attempt): Evidence;
  /** Also called without evidence, if the option `format` names the layout. */
  read(sheet: Sheet, attempt: Attempt): Draft[];
}

/** One try at the input with one set of options, and what it found on the way, also if it fails. */
export class Attempt {
  /** What was taken as what, and what was left out. */
  readonly notes: Text[] = [];
  /** Options that would give another reading. */
  readonly alternatives: { options: ParseOptions; isLikely: boolean }[] = [];
  /** The sheets or files that no layout has taken yet. */
  unread: Sheet[] = [];
  schedules: Reading['schedules'] = [];
  /** Something was passed over that may matter, although there is no other reading. */
  isDoubtful = false;
  /** Slow checks, which wait until everything else has passed. */
  readonly lastChecks: (() => void)[] = [];
  readonly limits = LIMITS;
  /** How many instances earlier files gave. */
  instanceCount = 0;
  sheet?: Sheet;
  format?: Format;
  table?: TableView;

  constructor(
    readonly options: ParseOptions,
    readonly engine?: Engine,
  ) {}

  note(say: Say): void {
    const text = said(say);
    if (this.notes.length < 12 && !this.notes.some(({ en }) => en === text.en)) this.notes.push(text);
  }

  /** Proposes another reading, unless it goes against an option that was given. */
  offer(options: ParseOptions, isLikely: boolean): void {
    const isOpen = (key: string) =>
      ['columns', 'parameters'].includes(key) || [undefined, 'ask'].includes(this.options[key as 'layout']);
    if (Object.keys(options).every(isOpen) && this.alternatives.length < 100) {
      this.alternatives.push({ options, isLikely });
    }
  }

  take(sheet: Sheet): void {
    this.unread = this.unread.filter((other) => other !== sheet);
  }
}
