// For the other psdata packages. Nothing here is covered by the compatibility promise.
export * from './javascript/faults.js';
export * from './javascript/from-js.js';
export * from './javascript/shape.js';
export * from './javascript/to-js.js';
export { keepShapes } from './keep-shapes.js';
export { isNode, valueOf } from './nodes/brand.js';
export { nodeOf } from './nodes/views.js';
export * from './language-mode.js';
export { missingKeys } from './paths/missing-keys.js';
export * from './paths/wildcard.js';
export { applyMember } from './members/apply-member.js';
export { applyBinary, applyUnary } from './operators/apply-operator.js';
export { spendOnCopies } from './operators/context.js';
export { indexInto } from './operators/index-into.js';
export { isOfType } from './operators/is-of-type.js';
export { ITEM_COST, keyCost, type ConvertContext } from './types/conversions/context.js';
export { convert } from './types/conversions/convert.js';
export { showValue } from './types/conversions/faults.js';
export { joinTexts, toText } from './types/conversions/text.js';
export { isTruthy } from './types/conversions/truth.js';
export { CHAR } from './types/descriptors/char.js';
export { withLocalDates } from './types/local-dates.js';
export * from './types/names.js';
export { DESCRIPTORS, TYPE_INFOS } from './types/registry.js';
export * from './types/type-names.js';
export {
  BIG_INTEGER,
  BOOLEAN,
  CUSTOM_OBJECT,
  DECIMAL,
  DOUBLE,
  HASHTABLE,
  INT32,
  INT64,
  NULL,
  OBJECT_ARRAY,
  ORDERED,
  SCRIPT_BLOCK,
  SINGLE,
  STRING,
} from '@psdata/rules/internal';
export * from './values/keys.js';
export * from './values/key-text.js';
export * from './values/path-text.js';
export * from './values/value.js';
export { GUID } from './types/descriptors/guid.js';
export { SEMANTIC_VERSION, VERSION } from './types/descriptors/versions.js';
