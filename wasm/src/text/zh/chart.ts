import type * as en from '../en.js';

export const chart: typeof en.chart = {};
