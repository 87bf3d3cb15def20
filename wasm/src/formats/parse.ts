import type { Engine } from '../engine/engine.js';
import { withEngine } from '../engine/shared.js';
import { conform } from '../instance/conform.js';
import { snapshot } from '../instance/snapshot.js';
import type { Instance } from '../types/instance.js';
import type { ParseInput, ParseOptions, Preview, Reading } from '../types/parse.js';
import { Attempt } from './attempt.js';
import { explore, joined } from './explore.js';
import { parseOptions } from './options.js';
import { read } from './read.js';
import { questionIn } from './refusal.js';
import { Input } from './sources/input.js';

/** Copies the arguments before the first `await`, so that later edits cannot reach the reading. */
async function withCopies<T>(
  data: ParseInput,
  options: ParseOptions,
  use: (input: Input, options: ParseOptions, engine: Engine) => T,
): Promise<T> {
  const given = snapshot(conform(parseOptions, options, 'options')) as ParseOptions;
  const input = new Input(data);
  return withEngine((engine) => use(input, given, engine));
}

/** The instances in a file or a text. Each one is valid. Input that could mean two things is refused. */
export function parse(input: ParseInput, options: ParseOptions = {}): Promise<Instance[]> {
  return withCopies(input, options, (copy, given, engine) => read(copy, new Attempt(given, engine), engine));
}

/** The sensible readings of a file or a text, the likeliest first. There are none if it cannot be read. */
export function readings(input: ParseInput, options: ParseOptions = {}): Promise<Reading[]> {
  return withCopies(input, options, (copy, given, engine) => explore(copy, given, engine).readings);
}

/** The readings, with the input's cells and the reason if `parse` refuses it. */
export function preview(input: ParseInput, options: ParseOptions = {}): Promise<Preview> {
  return withCopies(input, options, (copy, given, engine) => {
    const { readings: found, first, error } = explore(copy, given, engine);
    const { sheet, table } = first;
    const asked = error && questionIn(error);
    const answers = asked?.answers.map((answer) => joined(given, answer)) ?? [];
    const text = sheet?.content.text ?? (error && sheet?.asText());
    return {
      readings: found,
      ...(error && { error }),
      ...(asked && { question: { option: error.path ?? '', text: asked.text, answers } }),
      sheets: copy.sheetNames,
      ...(sheet?.name && { sheet: sheet.name }),
      ...(text !== undefined && { text }),
      rows: sheet?.shownRows(error?.line) ?? [],
      ...(table && { table }),
    };
  });
}
