import type * as en from '../en.js';

export const formats: typeof en.formats = {};
