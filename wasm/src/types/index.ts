export type * from './catalog.js';
export type * from './experiment.js';
export type * from './instance.js';
export type * from './options.js';
export type * from './parse.js';
export type * from './result.js';
export type * from './text.js';
export type * from './trace.js';
