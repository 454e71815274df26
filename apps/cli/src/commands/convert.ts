import {
  convertStream,
  formatOfFile,
  formats,
  readNode,
  write,
  type FormatName,
} from '@psdata/formats';
import { isPowerShell, readDataInput, readingOptions } from '../files/input-file.js';
import { saveConverted, savePieces } from '../files/save.js';
import { StreamedInput } from '../files/streamed-input.js';
import {
  addInputFlags,
  addOutputFlags,
  addReshapeFlags,
  warnOfUnusedFlags,
} from '../flags/definitions.js';
import { inputOptions, NO_RESHAPING, type Flags } from '../flags/flags.js';
import { inFile, withFileName } from '../terminal/failures.js';
import { printsAscii } from '../terminal/io.js';
import { printPieces } from '../terminal/print-pieces.js';
import { addExamples, type Context, type Define } from './context.js';
import { warnOfFixedVariables } from './fixed-variables.js';

interface ConvertFlags extends Flags {
  readonly output?: string;
}

/** PowerShell output is written whole, and so is the output whose format depends on the input's. */
async function convertWhole(
  context: Context,
  file: string | undefined,
  { output: path, ...flags }: ConvertFlags,
): Promise<void> {
  const { io, reporter } = context;
  const input = await readDataInput(context, file, flags);
  const from = input.options.format;
  const to = flags.to ?? (from === 'psd1' ? 'json' : 'psd1');
  warnOfUnusedFlags(flags, from, to, reporter);

  const options = { ...flags, ...NO_RESHAPING, format: to, onWarning: reporter.warningsFor(path) };
  inFile(input.name, () => {
    const data = readNode(input.bytes, readingOptions(input, to));
    warnOfFixedVariables(input, to);
    if (path === undefined)
      io.stdout.write(write(data, { ascii: printsAscii(io, to), ...options }));
    else saveConverted(path, data, options);
  });
}

async function convertInPieces(
  context: Context,
  file: string | undefined,
  { output: path, ...flags }: ConvertFlags,
  to: FormatName,
): Promise<void> {
  const { io, reporter, progress } = context;
  const input = new StreamedInput(context, file);
  try {
    const { format: from, ...reading } = inputOptions(
      flags,
      input.path,
      reporter.warningsFor(input.name),
    );
    const ascii = flags.ascii ?? (path === undefined && printsAscii(io, to));
    const pieces = convertStream(input.source, {
      ...reading,
      from,
      to,
      output: { file: path, ascii, onWarning: reporter.warningsFor(path) },
      onFormat(format) {
        warnOfUnusedFlags(flags, format, to, reporter);
        // If much has been read by now, the input is converted whole.
        progress.working(input.name, input.position);
      },
      spool: (chunks) => input.spool(chunks),
    });
    if (path === undefined) await printPieces(io.stdout, pieces, input.isPipe);
    else await savePieces(path, pieces, to);
  } catch (error) {
    throw withFileName(error, input.name);
  } finally {
    input.close();
  }
}

function convert(context: Context, file: string | undefined, given: ConvertFlags): Promise<void> {
  const output = given.output === '-' ? undefined : given.output;
  const to = given.to ?? formatOfFile(output);
  const flags = { ...given, output, to };
  return to === undefined || isPowerShell(to)
    ? convertWhole(context, file, flags)
    : convertInPieces(context, file, flags, to);
}

export const define: Define = (command, context) => {
  const titles = Object.values(formats).map(({ title }) => title);
  command
    .summary(`convert between ${titles.slice(0, -1).join(', ')} and ${String(titles.at(-1))}`)
    .description(
      'Converts data to the format that --to or the extension of --output names. With neither, psd1 becomes JSON and every other format becomes psd1.',
    )
    .argument('[file]', 'the input; standard input if it is - or left out')
    .option('-o, --output <file>', 'write to this file; after an error it is unchanged')
    .action((file: string | undefined, flags: ConvertFlags) => convert(context, file, flags));
  addInputFlags(command);
  addReshapeFlags(command);
  addOutputFlags(command);
  addExamples(command, [
    'psdata convert settings.json -o settings.psd1',
    'psdata convert Kiln.psd1 --to yaml --var env:KILN_ARCH=arm',
    'Get-Date | ConvertTo-CliXml | psdata convert --language-mode full',
  ]);
};
