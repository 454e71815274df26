export { check, type CheckOptions, type Diagnostic } from './check.js';
export type { CheckCode, Severity } from './codes.js';
