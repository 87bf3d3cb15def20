import type * as en from '../en.js';

export const shops: typeof en.shops = {};
