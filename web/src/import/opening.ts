import { signal } from '@preact/signals';
import { type Instance, itemsOf, type Text } from 'schedlab';
import type { FieldTexts, FormField } from '../common/field-form.js';
import { modelInfo } from '../common/models.js';
import { notify, notifyError } from '../common/notices.js';
import { loadInstance } from '../solve/state/loading.js';
import { model } from '../solve/state/work.js';
import { phrases } from '../text/phrases.js';
import { optionFields } from './questions.js';
import { type Input, type Reading, read } from './reading.js';

/** More than `parse` takes, so that it can refuse a huge file without all of it being read. */
const MOST_BYTES_READ = 64 * 2 ** 20;

/** An input that waits for the person's word. The work in the Solve view changes only on `accept`. */
export interface Pending {
  input: Input;
  fileName?: string;
  answers: FieldTexts;
  /** The questions about options that the input raised before any was answered. */
  asked: FormField[];
  reading?: Reading;
  isStale?: boolean;
}

export const pending = signal<Pending | null>(null);

export function close(): void {
  pending.value = null;
}

export function summaryOf(instance: Instance): Text {
  const { name, itemKey } = modelInfo(instance.model);
  const [first] = itemsOf(instance);
  const machines = itemKey === 'jobs' && first && 'times' in first ? first.times.length : 0;
  const size = phrases.solve.size(itemKey, itemsOf(instance).length, machines, false);
  return { en: `${name.en}, ${size.en}`, zh: `${name.zh}，${size.zh}` };
}

export async function accept(instance: Instance, fileName?: string): Promise<void> {
  close();
  const name = instance.name ?? fileName?.replace(/\.\w+$/, '');
  await loadInstance(name ? { ...instance, name } : instance, { keep: true }).then(
    () => notify(phrases.importing.opened(summaryOf(instance))),
    notifyError,
  );
}

/** A table of times fits both flow shops. That is worth asking of someone who is working on the other one. */
async function mayBeLearningShop(input: Input, { instances }: Reading): Promise<boolean> {
  if (instances[0]?.model !== 'flow-shop' || model.peek().id !== 'learning-flow-shop') return false;
  return !(await read(input, { model: 'learning-flow-shop' })).error;
}

async function firstReading(input: Input, fileName?: string): Promise<Pending> {
  const reading = await read(input, {});
  const names = reading.questions.map(({ name }) => name);
  if (await mayBeLearningShop(input, reading)) names.push('model');
  const asked = optionFields().filter(({ name }) => names.includes(name));
  return {
    input,
    fileName,
    answers: {},
    asked,
    reading: names.includes('model') ? await read(input, {}, asked) : reading,
  };
}

/** Shows the change at once, and its reading when that is ready, unless another change came first. */
async function show(next: Pending, settle: () => Promise<Partial<Pending>>): Promise<void> {
  const shown = { ...next, isStale: true };
  pending.value = shown;
  const settled = await settle();
  if (pending.peek() === shown) pending.value = { ...next, ...settled, isStale: false };
}

export function answer(current: Pending, answers: FieldTexts): Promise<void> {
  return show({ ...current, answers }, async () => ({
    reading: await read(current.input, answers, current.asked),
  }));
}

/** Pasted text is always shown first, since a paste is easily made by mistake. */
export function openText(text: string): Promise<void> {
  const next = { reading: pending.peek()?.reading, input: text, answers: {}, asked: [] };
  return show(next, async () => (text.trim() ? firstReading(text) : { reading: undefined }));
}

/** A file with one instance and one meaning opens at once. */
export async function openFile(file: File): Promise<void> {
  const bytes = await file
    .slice(0, MOST_BYTES_READ)
    .arrayBuffer()
    .catch(() => undefined);
  if (!bytes) return notify(phrases.importing.unreadable(file.name), 'problem');
  const next = await firstReading(new Uint8Array(bytes), file.name);
  const [only, other] = next.reading?.instances ?? [];
  if (only && !other && next.reading?.questions.length === 0) return accept(only, file.name);
  pending.value = next;
}
