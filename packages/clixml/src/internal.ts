// For the other psdata packages. Nothing here is covered by the compatibility promise.
export { readObjectsXml } from './objects-xml/reader.js';
export { writeObjectsXml } from './objects-xml/writer.js';
