// For the other psdata packages. Nothing here is covered by the compatibility promise.
export { isBlank, itemsOf, lookUp } from './manifest/fields.js';
export { EXPORT_KEYS, isAmong, LIST_PATHS } from './manifest/keys.js';
export { looksLikeManifest } from './manifest/recognise.js';
