import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { define as append } from './commands/append.js';
import { define as bump } from './commands/bump.js';
import { define as check } from './commands/check.js';
import { define as command } from './commands/command.js';
import { addExamples, type Context } from './commands/context.js';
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
import type { Io } from './terminal/io.js';
import { Progress } from './terminal/progress.js';
import { EXIT_USAGE, Reporter } from './terminal/reporter.js';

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
};

const HELP_WIDTH = 100;

function createProgram(context: Context): Command {
  const { stdout, stderr } = context.io;
  const program = new Command('psdata')
    .description(manifest.description)
    .version(manifest.version)
    .enablePositionalOptions()
    .exitOverride()
    .hook('preAction', (_, { options }) => {
      context.reporter.flags = options.flatMap(({ long }) => long ?? []);
    })
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      getOutHelpWidth: () => Math.min(stdout.columns ?? HELP_WIDTH, HELP_WIDTH),
      getErrHelpWidth: () => Math.min(stderr.columns ?? HELP_WIDTH, HELP_WIDTH),
      getOutHasColors: () => false,
      getErrHasColors: () => false,
    });
  addExamples(program, [
    'psdata convert settings.json',
    'psdata get Kiln.psd1 ModuleVersion',
    'psdata convert --help',
  ]);
  for (const [name, define] of Object.entries(COMMANDS))
    define(program.command(name).showHelpAfterError(`(See psdata ${name} --help)`), context);
  return program;
}

/** Runs `psdata` with the arguments that follow its name, and gives the exit code. */
export async function main(args: readonly string[], given: Io): Promise<number> {
  const progress = new Progress(given);
  const { io } = progress;
  const reporter = new Reporter(io);
  try {
    await createProgram({ io, reporter, progress }).parseAsync(args, { from: 'user' });
  } catch (error) {
    // Commander has printed its own message. It also throws after --help, with exit code 0.
    if (!(error instanceof CommanderError)) reporter.error(error);
    else if (error.exitCode !== 0) reporter.fail(EXIT_USAGE);
  }
  progress.erase();
  return reporter.exitCode;
}
