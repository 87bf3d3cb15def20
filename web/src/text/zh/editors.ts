import type * as en from '../en.js';

export const editors: typeof en.editors = {};
