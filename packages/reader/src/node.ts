export { readDataFile } from './node/read-data-file.js';
