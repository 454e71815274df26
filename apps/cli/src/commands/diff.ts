import { diff, toNode, type Difference, type DiffOptions, type PSNode } from '@psdata/model';
import { inspect } from '@psdata/writer';
import { fileArgument } from '../completion/suggestions.js';
import { readDataInputs, type DataInput } from '../files/input-file.js';
import { addInputFlags } from '../flags/definitions.js';
import { withScriptRoot, type Flags } from '../flags/flags.js';
import { inFile } from '../terminal/failures.js';
import { hasColors } from '../terminal/io.js';
import { jsonReport } from '../terminal/json-report.js';
import { addExamples, type Context, type Define } from './context.js';
import { readTree } from './read-tree.js';

interface DiffFlags extends Flags, DiffOptions {
  readonly json?: boolean;
}

const EXIT_DIFFERENT = 1;
/** As in diff(1), so that a script cannot take a broken file for a changed one. */
const EXIT_TROUBLE = 2;
/** Of a list or a table that comes or goes as a whole, the rest is only counted. */
const LONGEST_COLLECTION = 400;

const MARKS = { added: '+', removed: '-', changed: '~' };
const COLORS = { added: 32, removed: 31, changed: 33 };

function reportLine({ change, path, before, after }: Difference, colored: boolean): string {
  const paint = (as: Difference['change'], text: string): string =>
    colored ? `\x1b[${COLORS[as]}m${text}\x1b[39m` : text;
  const show = (node: PSNode, type = false): string =>
    inspect(node, { type, maxLength: node.kind === 'leaf' ? Infinity : LONGEST_COLLECTION });
  const head = `${MARKS[change]} ${path || '.'}:`;
  if (change !== 'changed') return paint(change, `${head} ${show(before ?? after)}`);
  const needsTypes = before.type !== after.type && show(before) === show(after);
  const [old, now] = [show(before, needsTypes), show(after, needsTypes)];
  return `${paint(change, head)} ${paint('removed', old)} -> ${paint('added', now)}`;
}

/** Git gives an empty file for the side on which a file does not exist. */
function readSide({ name, bytes, options }: DataInput): PSNode | null {
  return bytes.length === 0 ? null : inFile(name, () => readTree(bytes, options));
}

async function compare(context: Context, files: string[], flags: DiffFlags): Promise<void> {
  const { stdout, env } = context.io;
  // Two copies of a file are in two folders, and that is no difference between them.
  const variables = withScriptRoot(flags.var, '$PSScriptRoot');
  const inputs = await readDataInputs(context, files, { ...flags, var: variables });
  const [before, after] = inputs.map(readSide);
  const differences = diff(before, after, flags);
  const colored = hasColors(stdout, env);
  stdout.write(
    flags.json
      ? jsonReport(context.io, toNode(differences), flags.maxSize)
      : differences.map((each) => `${reportLine(each, colored)}\n`).join(''),
  );
  if (differences.length > 0) context.reporter.fail(EXIT_DIFFERENT);
}

export const define: Define = (command, context) => {
  command
    .summary('compare the data in two files of any formats')
    .description(
      'Prints what differs between two files. Layout, comments and the order of keys do not count. The exit code is 0 if they are equal, 1 if not, and 2 if they could not be compared.',
    )
    .addArgument(fileArgument('<before>', 'a file in any format; - is standard input'))
    .addArgument(fileArgument('<after>', 'the file to compare it with'))
    .option('--key <name>', 'compare the tables in lists that have the same value under this key')
    .option('--ignore-order', 'the order of the items in a list does not count')
    .option('--ignore-case', 'the case of strings does not count')
    .option('--types', '.NET types count too')
    .option('--json', 'print an array of { change, path, before, after }')
    .action((before: string, after: string, flags: DiffFlags) =>
      compare(context, [before, after], flags).catch((error: unknown) => {
        context.reporter.error(error);
        context.reporter.fail(EXIT_TROUBLE);
      }),
    );
  addInputFlags(command);
  addExamples(command, [
    'psdata diff staging.psd1 production.psd1 --key NodeName',
    'psdata diff settings.psd1 settings.json --json',
  ]);
};
