export { localFiles } from './node/local-files.js';
export { readSchema } from './node/read-schema.js';
