import {
  type Instance,
  type ModelId,
  type ParseInput,
  type ParseOptions,
  type Preview,
  preview,
} from 'schedlab';
import { type FieldTexts, type FormField, fieldValues } from '../common/field-form.js';
import { modelInfo } from '../common/models.js';
import { asSchedlabError } from '../common/notices.js';
import { model } from '../solve/state/work.js';
import { typedFieldFor } from './questions.js';

const MOST_ROUNDS = 16;

/** What the person has said about the input. */
export interface Choices {
  options: ParseOptions;
  /** The values that the input lacks, as typed. */
  typed: FieldTexts;
}

export const NO_CHOICES: Choices = { options: {}, typed: {} };

export interface Understanding extends Preview {
  /** The values that the input lacks. Those not typed were read with their defaults. */
  asked: FormField[];
  /** True if nothing was guessed, and no other reading is likely. */
  isCertain: boolean;
}

function withTyped(options: ParseOptions, asked: FormField[], typed: FieldTexts): ParseOptions {
  const texts = asked.map(({ name, default: usual }) => [name, typed[name] || String(usual ?? '')]);
  const { size, ...parameters } = fieldValues(asked, Object.fromEntries(texts));
  return {
    ...options,
    ...(size !== undefined && { size: Number(size) }),
    ...(Object.keys(parameters).length > 0 && { parameters: { ...options.parameters, ...parameters } }),
  };
}

/** The options without the typed values, which hold only for as long as the input lacks them. */
export function withoutTyped(
  { size: _, parameters = {}, ...options }: ParseOptions,
  asked: FormField[],
): ParseOptions {
  const kept = Object.entries(parameters).filter(([key]) => !asked.some(({ name }) => name === key));
  return kept.length > 0 ? { ...options, parameters: Object.fromEntries(kept) } : options;
}

/** Reads again for each value that is lacking, and past each doubt that hides a fault. */
async function settled(input: ParseInput, { options, typed }: Choices): Promise<Understanding> {
  const asked: FormField[] = [];
  let tried = options;
  for (let round = 0; ; round++) {
    const seen = await preview(input, withTyped(tried, asked, typed));
    // A blank may be an oversight, so it is not read as a skip until the person says so.
    if (seen.question?.option === 'zero') return { ...seen, readings: [], asked, isCertain: false };
    const isStuck = seen.readings.length === 0 && round < MOST_ROUNDS;
    const field = isStuck && typedFieldFor(seen, tried.model, asked);
    const answer = isStuck && seen.question?.answers[0];
    if (field) asked.push(field);
    else if (!answer) return { ...seen, asked, isCertain: round === 0 && Boolean(seen.readings[0]?.certain) };
    tried = field || !answer ? options : answer;
  }
}

const hasRowOfTimes = (id: ModelId) =>
  modelInfo(id).itemKey === 'jobs' && modelInfo(id).work.includes('times');

/** A table of times fits several models. Someone who is working on another of them may well mean that one. */
async function withModelInView(
  input: ParseInput,
  choices: Choices,
  found: Understanding,
): Promise<Understanding> {
  const { id } = model.peek();
  const [first, ...others] = found.readings;
  const read = first?.instances[0] as Instance | undefined;
  const isOpen = read && !choices.options.model && read.model !== id && id !== 'flow-shop';
  if (!first || !isOpen || !hasRowOfTimes(id) || !hasRowOfTimes(read.model)) return found;
  const [mine] = (await settled(input, { ...choices, options: { ...first.options, model: id } })).readings;
  if (!mine) return found;
  const rest = others.filter(({ instances }) => instances[0]?.model !== id);
  return { ...found, readings: [first, mine, ...rest], isCertain: false };
}

/** Never rejects. */
export async function understand(input: ParseInput, choices: Choices): Promise<Understanding> {
  try {
    return await withModelInView(input, choices, await settled(input, choices));
  } catch (thrown) {
    return {
      readings: [],
      sheets: [],
      rows: [],
      asked: [],
      isCertain: false,
      error: asSchedlabError(thrown),
    };
  }
}
