import type * as en from '../en.js';

export const experiments: typeof en.experiments = {};
