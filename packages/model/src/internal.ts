// For the other psdata packages. Nothing here is covered by the compatibility promise.
export * from './javascript/faults.js';
export * from './javascript/from-js.js';
export * from './javascript/shape.js';
export * from './javascript/to-js.js';
export { keepShapes } from './keep-shapes.js';
export { isNode, valueOf } from './nodes/brand.js';
export { nodeOf } from './nodes/views.js';
export * from './language-mode.js';
export * from './paths/index.js';
export * from './paths/wildcard.js';
export * from './types/index.js';
export * from './values/keys.js';
export * from './values/leaf-text.js';
export * from './values/path-text.js';
export * from './values/value.js';
export { locator } from './locator.js';
