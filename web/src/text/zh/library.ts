import type * as en from '../en.js';

export const library: typeof en.library = {};
