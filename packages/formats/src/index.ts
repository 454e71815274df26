export { PSDataError, type PlainValue, type PSNode, type Warning } from '@psdata/model';
export type { StreamSource } from '@psdata/text';
export {
  convert,
  read,
  readNode,
  write,
  type ConvertOptions,
  type ReadNodeOptions,
  type ReadOptions,
  type WriteOptions,
} from './convert.js';
export { detectFormat, formatOfFile } from './detect.js';
export type { FormatInfo } from './format.js';
export type { ReshapeOptions } from './options.js';
export { formats, type FormatName } from './registry.js';
export { reshape } from './reshape/reshape.js';
export { unresolvedError } from './shared/unresolved.js';
export { convertStream, type ConvertStreamOptions } from './stream/convert-stream.js';
