export { PSDataError, type ErrorCode, type Range, type Warning } from '@psdata/text';
export type { Dependency } from './dependencies/dependency.js';
export { listDependencies } from './dependencies/list-dependencies.js';
export { setDependency } from './dependencies/set-dependency.js';
export type {
  ExperimentalFeature,
  ModuleManifest,
  ModuleSpecification,
  PrivateData,
  PSData,
} from './module-manifest.js';
export type { DependencyOptions, ManifestOptions } from './options.js';
export { parseManifest } from './parse-manifest.js';
export { bumpScriptVersion } from './scripts/bump-script-version.js';
