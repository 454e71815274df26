import { define as append } from './commands/append.js';
import { define as bump } from './commands/bump.js';
import { define as check } from './commands/check.js';
import { define as command } from './commands/command.js';
import { define as completion } from './commands/completion.js';
import { define as convert } from './commands/convert.js';
import { define as remove } from './commands/delete.js';
import { define as deps } from './commands/deps.js';
import { define as diff } from './commands/diff.js';
import { define as format } from './commands/format.js';
import { define as get } from './commands/get.js';
import { define as inspect } from './commands/inspect.js';
import { define as key } from './commands/key.js';
import { define as lsp } from './commands/lsp.js';
import { define as merge } from './commands/merge.js';
import { define as powerShellModule } from './commands/module.js';
import { define as set } from './commands/set.js';
import { define as sort } from './commands/sort.js';
import { runProgram } from './program.js';
import type { Io } from './terminal/io.js';

const COMMANDS = {
  convert,
  get,
  set,
  append,
  delete: remove,
  bump,
  deps,
  merge,
  diff,
  sort,
  format,
  check,
  inspect,
  key,
  command,
  module: powerShellModule,
  lsp,
  completion,
};

/** Runs `psdata` with the arguments that follow its name, and gives the exit code. */
export function main(args: readonly string[], io: Io): Promise<number> {
  return runProgram(COMMANDS, args, io);
}
