import { reshape, write, type WriteOptions } from '@psdata/formats';
import { toNode, walk, type PSList, type PSNode } from '@psdata/model';
import { DEFAULT_MAX_SIZE, PSDataError } from '@psdata/text';
import { Option } from 'commander';
import {
  fileOrManifest,
  isPowerShell,
  readDataInput,
  readingOptions,
} from '../files/input-file.js';
import {
  addInputFlags,
  addOutputFlags,
  addReshapeFlags,
  warnOfUnusedFlags,
} from '../flags/definitions.js';
import { NO_RESHAPING, type Flags } from '../flags/flags.js';
import { checkSize, inFile, relocate, UsageError } from '../terminal/failures.js';
import { printsAscii } from '../terminal/io.js';
import { addExamples, type Context, type Define } from './context.js';
import { findMatches, type Query } from './find-matches.js';

interface GetFlags extends Flags {
  readonly select?: readonly string[];
  readonly keys?: boolean;
  readonly paths?: boolean;
  readonly default?: string;
}

/** JSON, except that text has no quotes or escapes, and NaN and the infinities are let through. */
function writeForScripts(node: PSNode, options: WriteOptions): string {
  const { newline = '\n' } = options;
  if (node.kind === 'leaf' && typeof node.value === 'number' && !Number.isFinite(node.value))
    return String(node.value) + newline;
  const json = write(node, { ...options, format: 'json' });
  return json.startsWith('"') ? (JSON.parse(json) as string) + newline : json;
}

/** A writer's paths start at what it is given, and the user's at the root. */
function fromRoot<T>(
  writing: () => T,
  placeOf: (path: string) => [start: string, rest: string],
): T {
  try {
    return writing();
  } catch (error) {
    if (!(error instanceof PSDataError) || error.path === undefined) throw error;
    const [start, rest] = placeOf(error.path);
    throw relocate(error, { path: start + (start && /^[^[]/.test(rest) ? '.' : '') + rest });
  }
}

/** `matches` are where the values come from, if they have been reshaped. */
function writeList(values: readonly PSNode[], options: WriteOptions, matches = values): string {
  return fromRoot(
    () => write(toNode(values), { ...options, format: options.format ?? 'json' }),
    (path) => {
      const [item = '', index] = /^\[(\d+)\]\.?/.exec(path) ?? [];
      return [matches[Number(index)]?.path ?? '', path.slice(item.length)];
    },
  );
}

function writeValues(values: readonly PSNode[], options: WriteOptions, matches = values): string {
  const { format = 'json', maxSize = DEFAULT_MAX_SIZE } = options;
  // Texts of the other formats mean something else when they are joined.
  const joins = values.length === 1 || format === 'json' || format === 'psd1';
  if (!joins || options.asList) return writeList(values, options, matches);
  let size = 0;
  const texts = values.map((value, index) => {
    const text = fromRoot(
      () => (options.format ? write(value, options) : writeForScripts(value, options)),
      (path) => [matches[index]?.path ?? '', path],
    );
    // Each match is within the limit, but matches can hold the same object again and again.
    checkSize('The output', (size += text.length), maxSize);
    return text;
  });
  return texts.join('');
}

/** All at once, so that a name of --select has to match in only one of them. */
function writeMatches(matches: readonly PSNode[], options: WriteOptions): string {
  const reshaping = { ...options, asList: false };
  const values =
    matches.length === 1
      ? [reshape(matches[0], reshaping)]
      : (reshape(matches, reshaping) as PSList).children;
  return writeValues(values, { ...options, ...NO_RESHAPING }, matches);
}

/** The keys of a table, or the indexes of a list. */
function keysOf(match: PSNode): PSNode[] {
  if (match.kind !== 'leaf')
    return (match.cycle ?? match).children.map((child, index) => child.key ?? toNode(index));
  throw new PSDataError('NO_MATCH', 'This is a single value, which has no keys.', {
    path: match.path,
  });
}

/** All that has nothing inside it: single values, and empty lists and tables. */
function innermost(root: PSNode): PSNode[] {
  return [...walk(root)].filter((node) => node.kind === 'leaf' || node.children.length === 0);
}

/** A line for each name, or with --to one list, however many there are. */
function writeNames(names: readonly PSNode[], options: WriteOptions): string {
  return options.format ? writeList(names, options) : writeValues(names, options);
}

function writeAnswer(matches: readonly PSNode[], flags: GetFlags, options: WriteOptions): string {
  if (matches.length === 0) {
    const values = flags.default === undefined ? [] : [toNode(flags.default)];
    return writeValues(values, { ...options, ...NO_RESHAPING });
  }
  if (flags.keys) return writeNames(matches.flatMap(keysOf), options);
  if (!flags.paths) return writeMatches(matches, options);
  // The root's own path is empty, which the edit commands do not take.
  const paths = matches.map(({ path }) => toNode(path || '.'));
  return writeNames(paths, options);
}

async function get(
  context: Context,
  file: string,
  path: string | undefined,
  flags: GetFlags,
): Promise<void> {
  const { io, reporter } = context;
  const needs = flags.keys ? 'keys' : flags.paths ? 'path' : 'value';
  if (path === undefined && needs === 'value')
    throw new UsageError(
      "missing required argument 'path'. Give . for the whole value, or list the paths with --paths.",
    );
  const input = await readDataInput(context, fileOrManifest(file), flags);
  const to = flags.to ?? 'json';
  warnOfUnusedFlags(flags, input.options.format, to, reporter);
  const text = inFile(input.name, () => {
    const query: Query = {
      path: path ?? '.',
      needs,
      parts: flags.select,
      isOptional: flags.default !== undefined || flags.asList === true,
    };
    // The whole of an export is one object or a list of them, and --as-list must even that out.
    const listsRoot = flags.asList === true && needs === 'value' && /^\.?$/.test(query.path);
    const { format } = input.options;
    const asList = listsRoot && format !== undefined && !isPowerShell(format);
    // The path is followed in the data as it is. The other flags apply to its matches.
    const reading = { ...readingOptions(input, to), ...NO_RESHAPING, asList };
    const found = findMatches(input.bytes, query, reading).flatMap((match) =>
      listsRoot && match.kind === 'list' ? match.children : match,
    );
    const matches = path === undefined && flags.paths ? found.flatMap(innermost) : found;
    const onWarning = reporter.warningsFor();
    const ascii = flags.ascii ?? printsAscii(io, to);
    return writeAnswer(matches, flags, { ...flags, ascii, format: flags.to, onWarning });
  });
  if (flags.ascii && /[^\0-\x7f]/.test(text)) {
    const reason =
      'A string is printed bare, with no escapes, and this is not ASCII. Add --to json.';
    throw new PSDataError('UNSUPPORTED_VALUE', reason, { file: input.name });
  }
  io.stdout.write(text);
}

export const define: Define = (command, context) => {
  command
    .summary('print the values at a path')
    .description(
      'Prints each value at a path: a string bare and anything else as JSON, unless --to is given.',
    )
    .argument('<file>', "the input, in any format, or a module's folder; - is standard input")
    .argument('[path]', 'such as PrivateData.PSData.Tags[0]; only --keys and --paths need none')
    .addOption(new Option('--keys', 'print the keys of each match').conflicts(['paths', 'select']))
    .addOption(
      new Option(
        '--paths',
        'print the path of each match, or with no path that of every value',
      ).conflicts('select'),
    )
    .option('--default <value>', 'print this string, and succeed, if nothing matches')
    .action((file: string, path: string | undefined, flags: GetFlags) =>
      get(context, file, path, flags),
    );
  addInputFlags(command);
  addReshapeFlags(command);
  addOutputFlags(command);
  addExamples(command, [
    'psdata get Kiln.psd1 ModuleVersion',
    'psdata get nodes.psd1 "AllNodes.NodeName=web*..Role"',
    'psdata get nodes.psd1 AllNodes --select "NodeName,Role" --to csv',
    'psdata get Kiln.psd1 PrivateData --keys',
    'psdata get settings.psd1 Port --default 80',
  ]);
};
