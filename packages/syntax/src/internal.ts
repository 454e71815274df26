// For the other psdata packages. Nothing here is covered by the compatibility promise.
export { bareStringDataFault } from './language/bare-string-data.js';
export { bareWord } from './language/calls.js';
export { dataCommandOf } from './language/data-commands.js';
export {
  converterOf,
  CONVERTERS,
  isCustomConverter,
  metadataCommandOf,
  type Converter,
} from './language/metadata-commands.js';
export { refusalOf } from './language/refused-commands.js';
export { checkLanguage, type Language } from './language/restricted.js';
export { isSyntaxTree, parseTokenized, requireValid } from './parse-syntax.js';
export { notATypeReason, READ_AS_VARIABLES, repeatedKeyReason } from './parser/faults.js';
export { parseScript } from './parser/parse-script.js';
export { readPlain } from './parser/plain-reader.js';
export { stringOffsets } from './scanner/string-offsets.js';
export { constantNamed } from './scanner/variables.js';
export { scanBlock, scanCode, type CodePiece } from './script-blocks/scanner.js';
export { isSigned } from './tree/comments.js';
export type { ParsedText, TokenizedText } from './tree/syntax-tree.js';
export { indexAt, isTrivia, type Tokens } from './tree/tokens.js';
export { isAutomaticVariable, isReservedVariable } from './variables/names.js';
export {
  parseVariableFile,
  type Declaration,
  type Setting,
  type VariableFile,
} from './variables/parse-variable-file.js';
