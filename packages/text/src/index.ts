export { applyEdits, type Range, type TextEdit } from './edits.js';
export { decodeText, type DecodedText, type DecodeOptions } from './encodings/decode.js';
export { encodeText, type EncodeOptions } from './encodings/encode.js';
export type { ErrorCode, Warning, WarningCode } from './errors/codes.js';
export { PSDataError, type SchemaIssue } from './errors/error.js';
export type { Explanation, Hint, HintKind } from './errors/hints.js';
export { nearestName } from './errors/nearest.js';
export { DEFAULT_MAX_SIZE } from './limits.js';
export { LineMap, type Position } from './line-map.js';
