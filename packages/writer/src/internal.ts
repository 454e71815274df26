// For the other psdata packages. Nothing here is covered by the compatibility promise.
export { dataFileLimitWarning, measureDataFile } from './data-file/limits.js';
export { settingsOf as stringifySettings } from './stringify/options.js';
export { stringifyIndented } from './stringify/stringify.js';
