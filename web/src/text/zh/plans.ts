import type * as en from '../en.js';

export const plans: typeof en.plans = {};
