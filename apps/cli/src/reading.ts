// The commands that only read data, which scripts call the most. They have a bundle of their own,
// since Node compiles all of a bundle, and the rules of `check` would be much of their time.
import { define as convert } from './commands/convert.js';
import { define as diff } from './commands/diff.js';
import { define as get } from './commands/get.js';
import { define as inspect } from './commands/inspect.js';
import { runProgram } from './program.js';
import type { Io } from './terminal/io.js';

const COMMANDS = { convert, get, diff, inspect };

export type ReadingCommand = keyof typeof COMMANDS;

export function main(args: readonly string[], io: Io): Promise<number> {
  return runProgram(COMMANDS, args, io);
}
