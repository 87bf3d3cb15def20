export * from './zh/chart.js';
export * from './zh/experiments.js';
export * from './zh/formats.js';
export * from './zh/input.js';
export * from './zh/runtime.js';
export * from './zh/steps.js';
