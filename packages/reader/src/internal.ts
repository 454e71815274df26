// For the other psdata packages. Nothing here is covered by the compatibility promise.
export { stringDataEntries, type StringDataEntry } from './evaluate/commands/string-data.js';
export { evaluateScript, evaluateStatement, setsVariable } from './evaluate/evaluate-script.js';
export { isNoOutput } from './evaluate/no-output.js';
export { bareStringDataError } from './language/bare-string-data.js';
export { checkLanguage } from './language/restricted.js';
export { resemblesSignature } from './syntax/comments.js';
export { tableDeferrer } from './plain/deferred-tables.js';
export { parseScript } from './syntax/parse-script.js';
export type { SyntaxOptions } from './syntax/scanner.js';
export type * from './syntax/tree.js';
export { visit } from './syntax/visit.js';
