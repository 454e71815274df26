// For the other psdata packages. Nothing here is covered by the compatibility promise.
export { EXPORT_KEYS, isAmong, LIST_PATHS } from './manifest/keys.js';
export { looksLikeManifest } from './manifest/recognise.js';
export { isBlank, itemsOf, lookUp } from './manifest/values.js';
