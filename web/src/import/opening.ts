import { signal } from '@preact/signals';
import { type InputFile, type Instance, type ParseOptions, type Reading, refusals } from 'schedlab';
import type { FieldTexts } from '../common/field-form.js';
import { modelInfo } from '../common/models.js';
import { notify, notifyError } from '../common/notices.js';
import { suggested } from '../solve/methods/suggestions.js';
import { loadInstance } from '../solve/state/loading.js';
import { phrases } from '../text/phrases.js';
import { summaryOf } from './differences.js';
import { type Choices, NO_CHOICES, type Understanding, understand, withoutTyped } from './reading.js';

/** More than `parse` takes, so that it can refuse a huge file without all of it being read. */
const MOST_BYTES_READ = 24 * 2 ** 20;
/** Reading blocks the page, so a long text is read only once the typing pauses. */
const CHARACTERS_PER_MILLISECOND = 500;
const LONGEST_PAUSE = 600;

/** An input that waits for the person's word. The work in the Solve view changes only on `accept`. */
export interface Pending {
  /** Counts the openings, so that each gets a fresh dialog. */
  id: number;
  /** Pasted text is one file without a name. */
  files: InputFile[];
  /** What the text box holds, once the person has typed in it. */
  mended?: string;
  choices: Choices;
  /** Absent while there is nothing to read. */
  seen?: Understanding;
  /** Which of the readings the person has chosen. */
  picked?: number;
  isStale?: boolean;
  /** For text that was pasted on the grid: puts its cells there after all. */
  intoGrid?(): void;
}

export const pending = signal<Pending | null>(null);

let openings = 0;
/** Text that was typed and not opened. It is there again the next time. */
let leftText = '';

export const readingOf = ({ seen, picked = 0 }: Pending): Reading | undefined => seen?.readings[picked];

/** The options behind what is shown. */
export function optionsOf(current: Pending): ParseOptions {
  return withoutTyped(readingOf(current)?.options ?? current.choices.options, current.seen?.asked ?? []);
}

export function close(): void {
  leftText = pending.peek()?.mended ?? leftText;
  pending.value = null;
}

const isEmpty = ({ name, data }: InputFile) => !name && typeof data === 'string' && !data.trim();

async function read(next: Pending): Promise<Pending> {
  const seen = next.files.every(isEmpty) ? undefined : await understand(next.files, next.choices);
  return { ...next, seen, picked: undefined, isStale: false };
}

/** Shows the change at once, and its reading when that is ready, unless another change came first. */
async function change(next: Pending, pause = 0): Promise<void> {
  const shown = { ...next, isStale: true };
  pending.value = shown;
  if (pause >= 1) await new Promise((resolve) => setTimeout(resolve, pause));
  if (pending.peek() !== shown) return;
  const done = await read(next);
  if (pending.peek() === shown) pending.value = done;
}

/** Reads the input with these options in place of all others. */
export function readWith(
  current: Pending,
  options: ParseOptions,
  typed: FieldTexts = current.choices.typed,
): void {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  change({ ...current, choices: { options: Object.fromEntries(given), typed } });
}

/** Changes some options of the reading in view. */
export function adjust(current: Pending, options: ParseOptions, typed?: FieldTexts): void {
  readWith(current, { ...optionsOf(current), ...options }, typed);
}

export function pick(current: Pending, picked: number): void {
  pending.value = { ...current, picked };
}

/** Puts the text in the place of the file in view. A workbook becomes that one sheet. */
export function mend(current: Pending, text: string): void {
  const at = Math.max(
    0,
    current.files.findIndex(({ name }) => name === current.seen?.sheet),
  );
  const files = current.files.with(at, { name: current.files[at]?.name ?? '', data: text });
  const { sheet, ...options } = current.picked === undefined ? current.choices.options : optionsOf(current);
  const kept = { ...current.choices, options: files.length > 1 && sheet ? { ...options, sheet } : options };
  const pause = Math.min(text.length / CHARACTERS_PER_MILLISECOND, LONGEST_PAUSE);
  change(
    { ...current, files, mended: text, intoGrid: undefined, choices: text.trim() ? kept : NO_CHOICES },
    pause,
  );
}

async function open(input: Pick<Pending, 'files' | 'mended' | 'intoGrid'>): Promise<void> {
  const id = ++openings;
  const next = await read({ ...input, id, choices: NO_CHOICES });
  if (id !== openings) return;
  close();
  pending.value = next;
}

export function openText(text = leftText, intoGrid?: () => void): Promise<void> {
  return open({ files: [{ name: '', data: text }], mended: text, intoGrid });
}

const lekinKindOf = ({ name }: InputFile) => /\.(job|mch|seq)$/i.exec(name)?.[1]?.toLowerCase();

/** If the files in the dialog are LEKIN's, the endings of its kinds that are absent. */
export function absentEndings({ files }: Pending): string[] {
  const kinds = files.map(lekinKindOf);
  const absent = kinds.every(Boolean) ? ['job', 'mch', 'seq'].filter((kind) => !kinds.includes(kind)) : [];
  return absent.map((kind) => `.${kind}`);
}

export async function openFiles(chosen: File[]): Promise<void> {
  const files: InputFile[] = [];
  let room = MOST_BYTES_READ;
  for (const file of chosen) {
    const bytes = await file
      .slice(0, room)
      .arrayBuffer()
      .catch(() => undefined);
    if (!bytes) return notify(phrases.importing.unreadable(file.name), 'refusal');
    files.push({ name: file.name, data: new Uint8Array(bytes) });
    room -= bytes.byteLength;
  }
  if (files.length === 0) return;
  // LEKIN's files may come one at a time.
  const kinds = files.map(lekinKindOf);
  const earlier = kinds.every(Boolean) ? (pending.peek()?.files ?? []) : [];
  const others = earlier.filter((file) => lekinKindOf(file) && !kinds.includes(lekinKindOf(file)));
  await open({ files: [...others, ...files] });
}

/** An instance without a name of its own takes its file's. */
export function nameOf({ files }: Pending, { instances }: Reading, at: number): string {
  const stem = (file?: InputFile) => file?.name.replace(/\.\w+$/, '') ?? '';
  const own = files.length === instances.length ? files[at] : undefined;
  const shared = instances.length > 1 ? `${stem(files[0])} ${at + 1}`.trim() : stem(files[0]);
  return instances[at]?.name ?? (stem(own) || shared);
}

/** Opens one instance of the reading, with the methods ticked that suit it. */
export async function accept(current: Pending, reading: Reading, at: number): Promise<void> {
  close();
  leftText = '';
  const name = nameOf(current, reading, at);
  const instance = { ...reading.instances[at], ...(name && { name }) } as Instance;
  const info = modelInfo(instance.model);
  try {
    const refused = await refusals(instance);
    const solvers = suggested(
      info,
      info.solvers.filter(({ id }) => !refused[id]),
      instance,
    );
    await loadInstance(instance, { keep: true, solvers, given: at === 0 ? reading.schedules : [] });
    notify(phrases.importing.opened(...summaryOf(instance)));
  } catch (error) {
    notifyError(error);
  }
}
