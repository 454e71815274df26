export * from './follow.js';
export * from './parse-path.js';
export * from './steps.js';
export * from './resolve.js';
