// For the other psdata packages. Nothing here is covered by the compatibility promise.
export type { Origin } from './format/vocabulary.js';
export { readObjectsXml } from './objects-xml/reader.js';
export { writeObjectsXml } from './objects-xml/writer.js';
export { readValues } from './read/iterate.js';
export { DocumentWriter } from './write/document-writer.js';
