import type { Text } from './types/text.js';

export type ErrorCode = 'invalid-input' | 'unsupported' | 'too-large' | 'aborted' | 'internal';

/** Where the fault is: a path into the data, or a line and column of the text, counted from 1. */
export interface Place {
  path?: string;
  line?: number;
  column?: number;
}

/** Every refusal. `message` is English; `text` holds it in both languages. */
export class SchedlabError extends Error {
  override readonly name = 'SchedlabError';
  readonly code: ErrorCode;
  readonly text: Text;
  declare readonly path?: string;
  declare readonly line?: number;
  declare readonly column?: number;

  constructor(code: ErrorCode, text: Text, place: Place = {}, options?: { cause?: unknown }) {
    super(text.en, options);
    this.code = code;
    this.text = text;
    if (place.path) this.path = place.path;
    if (place.line) this.line = place.line;
    if (place.column) this.column = place.column;
  }
}
