export {
  PSDataError,
  type ErrorCode,
  type Range,
  type Warning,
  type WarningCode,
} from '@psdata/text';
export type { ToNodeOptions } from './javascript/from-js.js';
export type { PlainValue, ToJSOptions } from './javascript/to-js.js';
export type { PSLeaf, PSList, PSMap, PSNode } from './nodes/ps-node.js';
export { toNode } from './nodes/views.js';
export { walk } from './nodes/walk.js';
export type { LanguageMode } from './language-mode.js';
export { select, type SelectOptions } from './paths/select.js';
export type { Path } from './paths/steps.js';
export { matchesWildcard } from './paths/wildcard.js';
export { diff, type Difference, type DiffOptions } from './trees/diff.js';
export { merge, type MergeOptions } from './trees/merge.js';
export { sort, type SortOptions } from './trees/sort.js';
export { cast } from './types/cast.js';
export { isKnownType } from './types/type-names.js';
export type { Primitive } from './values/value.js';
