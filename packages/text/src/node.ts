export { replaceFile, updateFile } from './node/replace-file.js';
