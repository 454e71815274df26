// For the other psdata packages. Nothing here is covered by the compatibility promise.
export { checkRestricted, checkTypes, type LanguageReport } from './evaluate/check-types.js';
export { objectTableOf } from './evaluate/commands/bind.js';
export { stringDataCallOf, type StringDataCall } from './evaluate/commands/string-data-call.js';
export { stringDataEntries } from './evaluate/commands/string-data.js';
export { evaluateScript, evaluateStatement, setsVariable } from './evaluate/evaluate-script.js';
export { isNoOutput } from './evaluate/no-output.js';
export type { Contribution } from './evaluate/scope.js';
export { withScriptRoot } from './options.js';
export { parseVariablesNode } from './variables/parse-variables.js';
