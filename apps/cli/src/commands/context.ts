import type { Command } from 'commander';
import type { Io } from '../terminal/io.js';
import type { Progress } from '../terminal/progress.js';
import type { Reporter } from '../terminal/reporter.js';

export interface Context {
  readonly io: Io;
  readonly reporter: Reporter;
  readonly progress: Progress;
}

/** Gives a command its arguments, flags, help and action. */
export type Define = (command: Command, context: Context) => void;

export function addExamples(command: Command, lines: readonly string[]): void {
  command.addHelpText('after', `\nExamples:\n${lines.map((line) => `  $ ${line}`).join('\n')}`);
}
