// For the other psdata packages. Nothing here is covered by the compatibility promise.
export * from './characters.js';
export * from './container-types.js';
export * from './decimal.js';
export * from './escapes.js';
export * from './fold-case.js';
export { isIdentifierPart, isIdentifierStart } from './identifiers.js';
export * from './numeric-types.js';
export { hasUnprintable } from './quote-string.js';
export * from './scan-number.js';
export * from './leaf-text.js';
export * from './type-name.js';
