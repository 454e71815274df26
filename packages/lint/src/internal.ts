// For the other psdata packages. Nothing here is covered by the compatibility promise.
export { manifestKeyNamed, type ManifestKey } from './manifest/keys.js';
export { looksLikeManifest } from './manifest/recognise.js';
export { isUnset, lookUp } from './manifest/values.js';
