export { cast, PSDataError, type ErrorCode, type LanguageMode, type PSNode } from '@psdata/model';
export type { Replacer, StringifyOptions } from './stringify/options.js';
export { stringify } from './stringify/stringify.js';
export { commandLine, type CommandLineOptions } from './commands/command-line.js';
export { encodeCommand } from './commands/encode-command.js';
export { joinArguments } from './commands/join-arguments.js';
export { ps } from './commands/ps.js';
export { inspect } from './inspect/inspect.js';
export type { InspectOptions } from './inspect/options.js';
export {
  stringifyVariables,
  type StringifyVariablesOptions,
} from './variables/stringify-variables.js';
