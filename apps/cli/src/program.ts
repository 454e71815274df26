import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { examples, type Context, type Define } from './commands/context.js';
import { EXIT_USAGE } from './terminal/reporter.js';

const COMMANDS: Readonly<Record<string, () => Promise<{ define: Define }>>> = {
  convert: () => import('./commands/convert.js'),
  get: () => import('./commands/get-definition.js'),
  set: () => import('./commands/set.js'),
  append: () => import('./commands/append.js'),
  delete: () => import('./commands/delete.js'),
  bump: () => import('./commands/bump.js'),
  format: () => import('./commands/format.js'),
  check: () => import('./commands/check.js'),
  inspect: () => import('./commands/inspect.js'),
  key: () => import('./commands/key.js'),
  command: () => import('./commands/command.js'),
};

const HELP_WIDTH = 100;

async function createProgram(wanted: string, context: Context): Promise<Command> {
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
  // Only help and suggestions need every command.
  for (const [name, load] of Object.entries(COMMANDS)) {
    if (name !== wanted && Object.hasOwn(COMMANDS, wanted)) continue;
    const command = program.command(name).showHelpAfterError(`(See psdata ${name} --help)`);
    (await load()).define(command, context);
  }
  return program;
}

/** Reads the command line and runs its command. */
export async function runProgram(args: readonly string[], context: Context): Promise<void> {
  try {
    const program = await createProgram(args[0] ?? '', context);
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) context.reporter.fail(EXIT_USAGE);
  }
}
