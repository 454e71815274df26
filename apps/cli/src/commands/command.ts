import type { PSNode } from '@psdata/model';
import { decodeText } from '@psdata/text';
import { commandLine } from '@psdata/writer';
import { readInputFile } from '../files/input-file.js';
import { inFile, UsageError } from '../terminal/failures.js';
import { addExamples, type Context, type Define } from './context.js';
import { readArgument } from './value-argument.js';

interface CommandFlags {
  readonly positional?: string;
  readonly redact?: string[];
}

async function readJsonArgument(
  { io, reporter }: Context,
  name: string,
  given: string,
): Promise<PSNode> {
  if (given !== '-') return readArgument(name, given, 'json');
  const { bytes } = await readInputFile(io, given, {});
  const { text } = inFile('<stdin>', () =>
    decodeText(bytes, { onWarning: reporter.warningsFor() }),
  );
  return readArgument('stdin', text, 'json');
}

export const define: Define = (command, context) => {
  command
    .description('print a PowerShell command line whose arguments are safely quoted')
    .argument('<name>', 'the command or script to call')
    .argument(
      '[json]',
      'an object of named parameters or an array of positional ones; - reads it from standard input',
      '{}',
    )
    .option('--positional <json>', 'an array of positional arguments, to go with named ones')
    .option(
      '--redact <parameter>',
      'hide the value of a parameter, for logs; repeatable',
      (name, earlier: string[] | undefined) => [...(earlier ?? []), name],
    )
    .action(async (name: string, json: string, flags: CommandFlags) => {
      const args = await readJsonArgument(context, 'json', json);
      const positional = await readJsonArgument(context, 'positional', flags.positional ?? '[]');
      if (positional.kind !== 'list') throw new UsageError('--positional takes a JSON array.');
      // A mistyped name would leave the secret in the log.
      const unknown = flags.redact?.find(
        (hidden) => args.kind !== 'map' || !args.get(hidden.replace(/^-/, '')),
      );
      if (unknown !== undefined)
        context.reporter.warn(`--redact ${unknown} hides nothing: there is no such parameter.`);
      const line = commandLine(name, args, {
        positional: positional.children,
        redact: flags.redact,
      });
      context.io.stdout.write(`${line}\n`);
    });
  addExamples(command, [`psdata command New-Group '{"Name": "full name", "Force": true}'`]);
};
