import type * as en from '../en.js';

export const input: typeof en.input = {};
