import { runProgram } from './program.js';
import type { Io } from './terminal/io.js';
import { Reporter } from './terminal/reporter.js';

/** Runs `psdata` with the arguments that follow its name, and gives the exit code. */
export async function main(args: readonly string[], io: Io): Promise<number> {
  const reporter = new Reporter(io);
  try {
    await runProgram(args, { io, reporter });
  } catch (error) {
    reporter.error(error);
  }
  return reporter.exitCode;
}
