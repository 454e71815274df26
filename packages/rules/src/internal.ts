// For the other psdata packages. Nothing here is covered by the compatibility promise.
export {
  endsWord,
  isDash,
  isDigit,
  isDoubleQuote,
  isNewline,
  isSingleQuote,
  isWhitespace,
} from './characters.js';
export {
  ARRAY,
  CUSTOM_OBJECT,
  HASHTABLE,
  isReservedProperty,
  OBJECT,
  OBJECT_ARRAY,
  ORDERED,
  PS_OBJECT,
  SCRIPT_BLOCK,
} from './container-types.js';
export { cultureCollisionReason, DATA_FILE_LIMITS, findCultureCollision } from './data-file.js';
export { decimalParts, decimalToJS, divideRounded, makeDecimal } from './decimal.js';
export {
  ESCAPE_LETTERS,
  ESCAPED_CHARACTERS,
  hasUnprintable,
  isAscii,
  quoteAscii,
} from './quoting.js';
export { foldCase } from './fold-case.js';
export { isIdentifierPart, isIdentifierStart } from './identifiers.js';
export { sortedKeyOrder } from './key-order.js';
export { BOOLEAN, floatText, leafText, NULL, shortestSingle, STRING } from './leaf-text.js';
export {
  BIG_INTEGER,
  DECIMAL,
  DOUBLE,
  fitsInteger,
  INT32,
  INT64,
  INTEGER_TYPES,
  isIntegerType,
  isNumericType,
  narrowInteger,
  roundHalfToEven,
  SINGLE,
  truncateToDouble,
} from './numeric-types.js';
export { scanNumber } from './scan-number.js';
export { parseTypeName, splitTypeArguments, type TypeName } from './type-name.js';
