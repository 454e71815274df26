// For the other psdata packages. Nothing here is covered by the compatibility promise.
export {
  cycleError,
  duplicateKeyError,
  keyKindError,
  secureStringError,
  showKey,
} from './javascript/faults.js';
export { valueFromJS } from './javascript/from-js.js';
export { applyToJSON, shapeOf, type Shape } from './javascript/shape.js';
export { leafToJS, setProperty, valueToJS } from './javascript/to-js.js';
export { LANGUAGE_MODES } from './language-mode.js';
export { applyMember } from './members/apply-member.js';
export { isNode, valueOf } from './nodes/brand.js';
export { nodeOf } from './nodes/views.js';
export { applyBinary, applyUnary } from './operators/apply-operator.js';
export { spendOnCopies } from './operators/context.js';
export { indexInto } from './operators/index-into.js';
export { isOfType } from './operators/is-of-type.js';
export { missingKeys } from './paths/missing-keys.js';
export { ITEM_COST, keyCost } from './types/conversions/context.js';
export { convert } from './types/conversions/convert.js';
export { toText } from './types/conversions/text.js';
export { isTruthy } from './types/conversions/truth.js';
export { withLocalDates } from './types/local-dates.js';
export { GENERIC_DICTIONARY, SECURE_STRING, UNRESOLVED } from './types/names.js';
export { DESCRIPTORS, TYPE_INFOS } from './types/registry.js';
export {
  elementType,
  genericParts,
  resolveType,
  shortTypeName,
  typeAllowedIn,
} from './types/type-names.js';
export { keyIdentity, keyText } from './values/key-text.js';
export { DistinctKeys, runtimeKey } from './values/keys.js';
export { extendPath, pathText, withPath, type PathStep } from './values/path-text.js';
export {
  childrenOf,
  leaf,
  list,
  map,
  NULL_LEAF,
  stringLeaf,
  type Extra,
  type LeafValue,
  type ListValue,
  type MapValue,
  type Value,
} from './values/value.js';
