import type * as en from '../en.js';

export const whatIf: typeof en.whatIf = {};
