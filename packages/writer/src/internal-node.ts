// For the other psdata packages. Nothing here is covered by the compatibility promise.
export { replaceFile, updateFile } from './node/replace-file.js';
export { writeDataText } from './node/write-data-file.js';
