export { findManifest } from './node/find-manifest.js';
export { readManifest } from './node/read-manifest.js';
