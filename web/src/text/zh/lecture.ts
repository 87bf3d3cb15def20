import type * as en from '../en.js';

export const lecture: typeof en.lecture = {};
