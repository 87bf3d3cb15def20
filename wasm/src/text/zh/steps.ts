import type * as en from '../en.js';

export const steps: typeof en.steps = { listSeparator: '、' };
