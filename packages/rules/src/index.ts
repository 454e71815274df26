export { classifyKey, type ClassifyKeyOptions, type KeyClass } from './classify-key.js';
export { isBareKey } from './identifiers.js';
export { quoteArgument, quoteKey, quoteString } from './quoting.js';
export type { PowerShellVersion } from './version.js';
