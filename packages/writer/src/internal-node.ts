// For the other psdata packages. Nothing here is covered by the compatibility promise.
export { writeDataText } from './node/write-data-file.js';
