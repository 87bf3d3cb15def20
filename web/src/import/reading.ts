import { type Instance, type ParseOptions, parse, type SchedlabError } from 'schedlab';
import { type FieldTexts, type FormField, fieldValues } from '../common/field-form.js';
import { asSchedlabError } from '../common/notices.js';
import { optionFields, questionFor } from './questions.js';

export type Input = string | Uint8Array;

/** What the input gives with the answers so far. */
export interface Reading {
  instances: Instance[];
  /** What the input leaves open. Unanswered ones were read with their defaults. */
  questions: FormField[];
  error?: SchedlabError;
}

function optionsFor(questions: FormField[], answers: FieldTexts): ParseOptions {
  const texts = { ...answers };
  for (const field of questions) texts[field.name] ||= String(field.default ?? '');
  const options = optionFields();
  const parameters = questions.filter((field) => !options.some(({ name }) => name === field.name));
  return { layout: 'ask', ...fieldValues(options, texts), parameters: fieldValues(parameters, texts) };
}

/** Reads again for each doubt that `parse` raises, until it has none left. */
export async function read(input: Input, answers: FieldTexts, asked: FormField[] = []): Promise<Reading> {
  // An answered option raises no doubt, so the caller hands back the questions that must stay in view.
  const questions = [...asked];
  for (;;) {
    try {
      return { instances: await parse(input, optionsFor(questions, answers)), questions };
    } catch (thrown) {
      const error = asSchedlabError(thrown);
      const question = questionFor(error, questions);
      if (!question) return { instances: [], questions, error };
      questions.push(question);
    }
  }
}
