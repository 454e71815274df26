export {
  cast,
  PSDataError,
  type ErrorCode,
  type PlainValue,
  type PSLeaf,
  type PSList,
  type PSMap,
  type PSNode,
  type Warning,
  type WarningCode,
} from '@psdata/model';
export type { StreamSource } from '@psdata/text';
export { detailsOf, type ObjectDetails } from './read/details.js';
export { iterate, iterateNodes } from './read/iterate.js';
export type { ParseNodesOptions, ParseOptions } from './read/options.js';
export { parse, parseNodes } from './read/parse.js';
export {
  parseStream,
  type Capture,
  type StreamName,
  type StreamRecord,
} from './stream/parse-stream.js';
export { stringify, type StringifyOptions } from './write/stringify.js';
