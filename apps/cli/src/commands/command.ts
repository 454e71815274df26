import type { PSNode } from '@psdata/model';
import { decodeText } from '@psdata/text';
import { commandLine, encodeCommand } from '@psdata/writer';
import { Option } from 'commander';
import { fileArgument } from '../completion/suggestions.js';
import { readInputFile } from '../files/input-file.js';
import { inFile, UsageError } from '../terminal/failures.js';
import { addExamples, type Context, type Define } from './context.js';
import { readArgument } from './value-argument.js';

interface CommandFlags {
  readonly positional?: string;
  readonly redact?: string[];
  readonly encoded?: boolean;
}

/** The longest line that cmd.exe takes, and the longest that Windows starts a program with. */
const CMD_LIMIT = 8191;
const WINDOWS_LIMIT = 32_766;
/** The value never stands alone on its line. */
const USUAL_START = 'powershell.exe -NoProfile -NonInteractive -EncodedCommand ';

function encode({ reporter }: Context, line: string): string {
  const encoded = encodeCommand(line);
  const length = USUAL_START.length + encoded.length;
  if (length > CMD_LIMIT) {
    const [subject, limit] =
      length > WINDOWS_LIMIT ? ['Windows', WINDOWS_LIMIT] : ['cmd.exe', CMD_LIMIT];
    reporter.warn(
      `A line that starts PowerShell with this value has about ${length} characters, and ${subject} takes ${limit}. Leave out --encoded, and save the command as a script for -File.`,
    );
  }
  return encoded;
}

async function readJsonArgument(
  { io, reporter }: Context,
  name: string,
  given: string,
): Promise<PSNode> {
  if (given !== '-') return readArgument(`<${name}>`, given, 'json');
  const { bytes } = await readInputFile(io, given, {});
  const { text } = inFile('<stdin>', () =>
    decodeText(bytes, { onWarning: reporter.warningsFor() }),
  );
  return readArgument('<stdin>', text, 'json');
}

export const define: Define = (command, context) => {
  command
    .description('print a PowerShell command line whose arguments are safely quoted')
    .addArgument(fileArgument('<name>', 'the command or script to call'))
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
    .addOption(
      new Option('--encoded', 'print the line as the value for -EncodedCommand').conflicts(
        'redact',
      ),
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
      context.io.stdout.write(`${flags.encoded ? encode(context, line) : line}\n`);
    });
  addExamples(command, [
    `psdata command New-Group '{"Name": "full name", "Force": true}'`,
    'psdata command ./fire.ps1 - --encoded < parameters.json',
  ]);
};
