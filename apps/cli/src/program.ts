import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { addExamples, type Context, type Define } from './commands/context.js';
import { warnOfLostCommas } from './flags/lost-commas.js';
import type { Io } from './terminal/io.js';
import { Progress } from './terminal/progress.js';
import { EXIT_USAGE, Reporter } from './terminal/reporter.js';

type Commands = Readonly<Record<string, Define>>;

const HELP_WIDTH = 100;

/** A run of one command needs no other, unlike the help, a mistyped name or `completion`. */
function createProgram(
  commands: Commands,
  context: Context,
  firstArgument: string | undefined,
): Command {
  const { stdout, stderr } = context.io;
  const program = new Command('psdata')
    .description(manifest.description)
    .version(manifest.version)
    .enablePositionalOptions()
    .exitOverride()
    .hook('preAction', (_, command) => {
      context.reporter.flags = command.options.flatMap(({ long }) => long ?? []);
      warnOfLostCommas(command.opts(), context);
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
  const all = Object.entries(commands);
  const named = all.filter(([name]) => name === firstArgument && name !== 'completion');
  for (const [name, define] of named.length ? named : all)
    define(program.command(name).showHelpAfterError(`(See psdata ${name} --help)`), context);
  return program;
}

/** Runs a `psdata` that has these commands, and gives the exit code. */
export async function runProgram(
  commands: Commands,
  args: readonly string[],
  given: Io,
): Promise<number> {
  const progress = new Progress(given);
  const { io } = progress;
  const reporter = new Reporter(io);
  try {
    await createProgram(commands, { io, reporter, progress }, args[0]).parseAsync(args, {
      from: 'user',
    });
  } catch (error) {
    // Commander has printed its own message. It also throws after --help, with exit code 0.
    if (!(error instanceof CommanderError)) reporter.error(error);
    else if (error.exitCode !== 0) reporter.fail(EXIT_USAGE);
  }
  progress.erase();
  return reporter.exitCode;
}
