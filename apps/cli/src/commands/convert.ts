import { formatOfFile, formats, readNode, write } from '@psdata/formats';
import { readDataInput, readingOptions } from '../files/input-file.js';
import { saveConverted } from '../files/save.js';
import {
  addInputFlags,
  addOutputFlags,
  addReshapeFlags,
  warnOfUnusedFlags,
} from '../flags/definitions.js';
import { NO_RESHAPING, type Flags } from '../flags/flags.js';
import { inFile } from '../terminal/failures.js';
import { printsAscii } from '../terminal/io.js';
import { addExamples, type Context, type Define } from './context.js';
import { warnOfFixedVariables } from './fixed-variables.js';

interface ConvertFlags extends Flags {
  readonly output?: string;
}

async function convert(
  context: Context,
  file: string | undefined,
  flags: ConvertFlags,
): Promise<void> {
  const { io, reporter } = context;
  const input = await readDataInput(context, file, flags);
  const from = input.options.format;
  const path = flags.output === '-' ? undefined : flags.output;
  const to = flags.to ?? formatOfFile(path) ?? (from === 'psd1' ? 'json' : 'psd1');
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

export const define: Define = (command, context) => {
  const titles = Object.values(formats).map(({ title }) => title);
  command
    .summary(`convert between ${titles.slice(0, -1).join(', ')} and ${String(titles.at(-1))}`)
    .description(
      'Converts data. The output format is --to, else the extension of --output, else JSON for psd1 input and psd1 for the rest.',
    )
    .argument('[file]', 'the input; standard input if it is - or left out')
    .option('-o, --output <file>', 'write to this file, wholly or not at all')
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
