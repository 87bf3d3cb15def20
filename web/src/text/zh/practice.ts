import type * as en from '../en.js';

export const practice: typeof en.practice = {};
