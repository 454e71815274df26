export { replaceFile, updateFile } from './node/replace-file.js';
export { Spool } from './node/spool.js';
