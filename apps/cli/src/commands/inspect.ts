import { readNode } from '@psdata/formats';
import { inspect, type InspectOptions } from '@psdata/writer';
import { readDataInput } from '../files/input-file.js';
import { addInputFlags } from '../flags/definitions.js';
import type { Flags } from '../flags/flags.js';
import { choiceOption, wholeNumber } from '../flags/parsers.js';
import { inFile } from '../terminal/failures.js';
import { hasColors } from '../terminal/io.js';
import { addExamples, type Define } from './context.js';

export const define: Define = (command, context) => {
  command
    .description('show data for people to read, with cycles and types')
    .argument('[file]', 'the input, in any format; standard input if it is - or left out')
    .option('--depth <levels>', 'the levels to show (default: 9)', wholeNumber(0))
    .option('--expand', 'give each member a line of its own')
    .option('--expand-depth <levels>', 'as --expand, for this many levels', wholeNumber(0))
    .option('--strip', 'shorten strings and fold their white space')
    .option('--type', 'put the type before every value')
    .addOption(
      choiceOption('--style <style>', 'how a map looks', ['expression', 'pairs', 'object']),
    )
    .option(
      '--max-length <characters>',
      'the length after which the rest is only counted (default: 100000)',
      wholeNumber(0),
    )
    .action(async (file: string | undefined, flags: Flags & InspectOptions) => {
      const { stdout, env } = context.io;
      const { name, bytes, options } = await readDataInput(context, file, flags);
      const data = inFile(name, () => readNode(bytes, options));
      const expand = flags.expandDepth ?? flags.expand;
      stdout.write(`${inspect(data, { ...flags, expand, colors: hasColors(stdout, env) })}\n`);
    });
  addInputFlags(command);
  addExamples(command, ['psdata inspect --type --expand process.clixml']);
};
