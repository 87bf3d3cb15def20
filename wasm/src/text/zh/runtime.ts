import type * as en from '../en.js';

export const runtime: typeof en.runtime = {};
