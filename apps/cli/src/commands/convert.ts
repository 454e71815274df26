import { blaming } from '../files/source.js';
import { addInputFlags, addOutputFlags } from '../flags/definitions.js';
import type { Flags } from '../flags/flags.js';
import { warnOfUnusedFlags } from '../flags/unused.js';
import { formatOfPath } from '../formats/detect.js';
import { loadFormat } from '../formats/format.js';
import { readingOptions, readInput } from '../formats/input.js';
import { examples, type Context, type Define } from './context.js';
import { warnOfFixedVariables } from './variable-warnings.js';

interface ConvertFlags extends Flags {
  readonly output?: string;
}

async function convert(
  context: Context,
  file: string | undefined,
  flags: ConvertFlags,
): Promise<void> {
  const { io, reporter } = context;
  const input = await readInput(context, file, flags);
  const path = flags.output === '-' ? undefined : flags.output;
  const to = flags.to ?? formatOfPath(path) ?? (input.format === 'psd1' ? 'json' : 'psd1');
  warnOfUnusedFlags(flags, input.format, to, reporter);

  const options = { ...flags, path, onWarning: reporter.warningsFor(path) };
  const text = await blaming(input.name, async () => {
    const value = (await loadFormat(input.format)).read(input.text, readingOptions(input, to));
    if (input.format === 'psd1' && to === 'psd1') warnOfFixedVariables(input.text, input.options);
    return (await loadFormat(to)).write(value, options);
  });
  if (path === undefined) io.stdout.write(text);
  else (await import('../files/save.js')).saveConverted(path, text, to, options);
}

export const define: Define = (command, context) => {
  command
    .summary('convert between psd1, JSON, JSON Lines, YAML, CSV, INI and CLIXML')
    .description(
      'Converts data. The output format is --to, else the extension of --output, else JSON for psd1 input and psd1 for the rest.',
    )
    .argument('[file]', 'the input; standard input if it is - or left out')
    .option('-o, --output <file>', 'write to this file, wholly or not at all')
    .addHelpText(
      'after',
      examples(
        'psdata convert settings.json -o settings.psd1',
        'psdata convert Kiln.psd1 --to yaml --var env:KILN_ARCH=arm',
        'Get-Date | ConvertTo-CliXml | psdata convert --language-mode full',
      ),
    )
    .action((file: string | undefined, flags: ConvertFlags) => convert(context, file, flags));
  addInputFlags(command);
  addOutputFlags(command);
};
