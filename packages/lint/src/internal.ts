// For the other psdata packages. Nothing here is covered by the compatibility promise.
export { manifestKeyNamed, type ManifestKey } from './manifest/keys.js';
export { isPlainLabel } from './manifest/prerelease.js';
export { looksLikeManifest } from './manifest/recognise.js';
export { isUnset, lookUp } from './manifest/values.js';
export { HEADER, listOf, tableOf, text } from './schemas/shipped/parts.js';
