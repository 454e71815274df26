import { readNode } from '@psdata/formats';
import { inspect, type InspectOptions } from '@psdata/writer';
import { readDataInput } from '../files/input-file.js';
import { addInputFlags } from '../flags/definitions.js';
import type { Flags } from '../flags/flags.js';
import { choiceOption, wholeNumber } from '../flags/parsers.js';
import { inFile } from '../terminal/failures.js';
import { hasColors } from '../terminal/io.js';
import { addExamples, type Define } from './context.js';

interface InspectFlags extends Flags, InspectOptions {
  readonly stripLength?: number;
}

export const define: Define = (command, context) => {
  command
    .description('show data for people to read, with cycles and types')
    .argument('[file]', 'the input, in any format; standard input if it is - or left out')
    .option('--depth <levels>', 'the levels to show (default: 9)', wholeNumber(0))
    .option('--expand', 'give each member a line of its own')
    .option('--expand-depth <levels>', 'as --expand, for this many levels', wholeNumber(0))
    .option('--strip', 'shorten strings and fold their white space')
    .option(
      '--strip-length <characters>',
      'as --strip, to this length (default: 40)',
      wholeNumber(0),
    )
    .option('--type', 'put the type before every value')
    .addOption(
      choiceOption('--style <style>', 'how a map looks; table is as in a PowerShell console', [
        'expression',
        'pairs',
        'object',
        'table',
      ]),
    )
    .option(
      '--width <columns>',
      "the width of a table (default: the terminal's, else 120)",
      wholeNumber(20),
    )
    .option(
      '--max-length <characters>',
      'the length after which the rest is only counted (default: 100000)',
      wholeNumber(0),
    )
    .action(async (file: string | undefined, flags: InspectFlags) => {
      const { stdout, env } = context.io;
      const { name, bytes, options } = await readDataInput(context, file, flags);
      const data = inFile(name, () => readNode(bytes, options));
      const text = inspect(data, {
        ...flags,
        expand: flags.expandDepth ?? flags.expand,
        strip: flags.stripLength ?? flags.strip,
        width: flags.width ?? stdout.columns,
        colors: hasColors(stdout, env),
      });
      stdout.write(`${text}\n`);
    });
  addInputFlags(command);
  addExamples(command, [
    'psdata inspect --type --expand process.clixml',
    'psdata inspect --style table servers.csv',
  ]);
};
