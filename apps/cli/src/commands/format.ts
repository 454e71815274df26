import { format, type FormatOptions } from '@psdata/editor';
import { decodeText, encodeLike, type Warning } from '@psdata/text';
import { Option } from 'commander';
import { fileArgument, suggesting } from '../completion/suggestions.js';
import { PATHS_HELP } from '../files/find-files.js';
import { inputName, readInputFile, type InputFile } from '../files/input-file.js';
import { findProjectFiles, isOnDisk } from '../files/project-settings.js';
import { changeInPlace } from '../files/save.js';
import { addFlags, READING_FLAGS } from '../flags/definitions.js';
import type { Flags } from '../flags/flags.js';
import { indentation, lineEnd } from '../flags/parsers.js';
import { UsageError } from '../terminal/failures.js';
import { addExamples, type Context, type Define } from './context.js';
import { requirePsd1 } from './require-psd1.js';

interface FormatFlags
  extends Pick<Flags, 'encoding' | 'maxSize'>, Omit<FormatOptions, 'onWarning'> {
  readonly check?: boolean;
  readonly write?: boolean;
  readonly force?: boolean;
}

const SIGNED_NOTICE =
  'Skipped: the file is signed, and formatting would break its signature. To format it all the same, add --force.';

function formatInput(
  { reporter, progress }: Context,
  input: InputFile,
  flags: FormatFlags,
): { text: string; bytes: Uint8Array; changes: boolean } {
  progress.working(input.name, input.bytes.length);
  const warn = reporter.warningsFor(input.name);
  const decoded = decodeText(input.bytes, { ...flags, onWarning: warn });
  requirePsd1(input.path, decoded.text, 'formatted');
  const warnings: Warning[] = [];
  const text = format(decoded.text, { ...flags, onWarning: (warning) => warnings.push(warning) });
  const keepsSignature = (flags.check ?? flags.write) && !flags.force;
  const isSkipped = keepsSignature && warnings.some(({ code }) => code === 'SIGNATURE_BROKEN');
  if (isSkipped) warn({ message: SIGNED_NOTICE });
  else warnings.forEach(warn);
  return isSkipped || text === decoded.text
    ? { text: decoded.text, bytes: input.bytes, changes: false }
    : { text, bytes: encodeLike(input.bytes, text, flags), changes: true };
}

async function formatFile(
  context: Context,
  file: string | undefined,
  flags: FormatFlags,
): Promise<void> {
  const { io, reporter } = context;
  const { maxSize } = flags;
  const inPlace = flags.write && isOnDisk(file);
  const { text, bytes, changes } = inPlace
    ? changeInPlace(file, { maxSize }, (input) => formatInput(context, input, flags))
    : formatInput(context, await readInputFile(io, file, { maxSize }), flags);
  if (!inPlace && !flags.check) io.stdout.write(io.stdout.isTerminal ? text : bytes);
  else if (changes) io.stdout.write(`${inputName(file)}\n`);
  if (changes && flags.check) reporter.fail();
}

export const define: Define = (command, context) => {
  command
    .description('tidy the indentation and spacing of .psd1 files')
    .addArgument(fileArgument('[path...]', PATHS_HELP))
    .addOption(
      new Option('--check', 'list the files that would change, and fail if any').conflicts('write'),
    )
    .option('--write', 'rewrite the files that change, and list them')
    .option('--force', 'with --write or --check, do not skip signed files')
    .option(
      '--indent <spaces|tab|keep>',
      "one level of indentation; keep takes the file's own (default: 4)",
      suggesting(['tab', 'keep'], (text: string) =>
        /^keep$/i.test(text) ? 'keep' : indentation(text),
      ),
    )
    .addOption(
      new Option('--keep-align', 'line up only the = signs that are lined up already').implies({
        align: 'keep',
      }),
    )
    .option('--newline <lf|crlf>', 'the line end (default: as it is)', lineEnd)
    .action(async (paths: string[], flags: FormatFlags) => {
      // Printing nothing for an ignored file would empty the one that the output is sent to.
      const isPrinting = !flags.check && !flags.write;
      const files = findProjectFiles(paths, context.reporter, isPrinting ? 'all' : undefined);
      if (files.length > 1 && isPrinting) {
        throw new UsageError(
          `Only one file can be printed. For these ${files.length}, give --write or --check.`,
        );
      }
      for (const { file, settings } of context.progress.counting(files)) {
        await formatFile(context, file, { ...settings.format, ...flags }).catch((error: unknown) =>
          context.reporter.error(error, inputName(file)),
        );
      }
    });
  addFlags(command, ['align', 'quoteKeys']);
  command.option('--no-align', 'do not line up the = signs, whatever the settings file says');
  addFlags(command, READING_FLAGS, 'Input:');
  addExamples(command, [
    'psdata format Kiln.psd1',
    'psdata format --write --align .',
    'psdata format --check src',
  ]);
};
