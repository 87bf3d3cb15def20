export * from './en/chart.js';
export * from './en/experiments.js';
export * from './en/formats.js';
export * from './en/input.js';
export * from './en/runtime.js';
export * from './en/steps.js';
