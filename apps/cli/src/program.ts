import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { define as append } from './commands/append.js';
import { define as bump } from './commands/bump.js';
import { define as check } from './commands/check.js';
import { define as command } from './commands/command.js';
import { examples, type Context } from './commands/context.js';
import { define as convert } from './commands/convert.js';
import { define as remove } from './commands/delete.js';
import { define as format } from './commands/format.js';
import { define as get } from './commands/get.js';
import { define as inspect } from './commands/inspect.js';
import { define as key } from './commands/key.js';
import { define as set } from './commands/set.js';
import { EXIT_USAGE } from './terminal/reporter.js';

const COMMANDS = {
  convert,
  get,
  set,
  append,
  delete: remove,
  bump,
  format,
  check,
  inspect,
  key,
  command,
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
    })
    .addHelpText(
      'after',
      examples(
        'psdata convert settings.json',
        'psdata get Kiln.psd1 ModuleVersion',
        'psdata convert --help',
      ),
    );
  for (const [name, define] of Object.entries(COMMANDS))
    define(program.command(name).showHelpAfterError(`(See psdata ${name} --help)`), context);
  return program;
}

/** Reads the command line and runs its command. */
export async function runProgram(args: readonly string[], context: Context): Promise<void> {
  try {
    await createProgram(context).parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) context.reporter.fail(EXIT_USAGE);
  }
}
