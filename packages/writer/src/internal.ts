// For the other psdata packages. Nothing here is covered by the compatibility promise.
export { DATA_FILE_LIMITS, dataFileLimitWarning, measureDataFile } from './data-file/limits.js';
export { refuseCultureCollisions } from './stringify/collisions.js';
export { settingsOf as stringifySettings } from './stringify/options.js';
export { stringifyIndented } from './stringify/stringify.js';
