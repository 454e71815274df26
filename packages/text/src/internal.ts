// For the other psdata packages. Nothing here is covered by the compatibility promise.
export { narrowEdit } from './edits.js';
export { BYTE_ORDER_MARKS, markedEncoding } from './encodings/decode.js';
export { findUnencodable } from './encodings/encode.js';
export { requireReversible } from './encodings/encode-like.js';
export { checkInputSize, inputText, type InputOptions } from './encodings/input.js';
export { unlessRefused, withPlace, type ErrorPlace } from './errors/error.js';
export { excerpt, shorten } from './errors/excerpt.js';
export { explain, explanationOf, KEEP_UNRESOLVED, messageFields } from './errors/hints.js';
export { frameOf, placeOf, withoutSecretAt } from './errors/place.js';
export { keepShapes } from './keep-shapes.js';
export { DEPTH_CEILING, depthError, depthLimit, tooLarge } from './limits.js';
export { checkOptions, choice, count, indentText, invalidOption, newlineText } from './options.js';
export { allRecords, type RecordReader, type TextWindow } from './streams/records.js';
export { TextBuilder } from './text-builder.js';
export { StreamDecoder, wholeLength } from './streams/decoder.js';
export { readRecords } from './streams/read-records.js';
export { isRepeatable, joinBytes, piecesOf, type Chunk } from './streams/source.js';
