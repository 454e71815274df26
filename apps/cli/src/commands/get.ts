import { write, type WriteOptions } from '@psdata/formats';
import { toNode, walk, type PSNode } from '@psdata/model';
import { DEFAULT_MAX_SIZE, PSDataError } from '@psdata/text';
import { Option } from 'commander';
import { fileOrManifest, readDataInput, readingOptions } from '../files/input-file.js';
import { addInputFlags, addOutputFlags, warnOfUnusedFlags } from '../flags/definitions.js';
import type { Flags } from '../flags/flags.js';
import { checkSize, inFile, relocate, UsageError } from '../terminal/failures.js';
import { printsAscii } from '../terminal/io.js';
import { addExamples, type Context, type Define } from './context.js';
import { findMatches } from './find-matches.js';

interface GetFlags extends Flags {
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

function writeMatch(match: PSNode, options: WriteOptions): string {
  try {
    return options.format ? write(match, options) : writeForScripts(match, options);
  } catch (error) {
    if (!(error instanceof PSDataError) || error.path === undefined) throw error;
    // A writer's paths start at the match, and the user's at the root.
    const dot = match.path && /^[^[]/.test(error.path) ? '.' : '';
    throw relocate(error, { path: match.path + dot + error.path });
  }
}

function writeMatches(matches: readonly PSNode[], options: WriteOptions): string {
  const { format = 'json', maxSize = DEFAULT_MAX_SIZE } = options;
  // Texts of the other formats mean something else when they are joined.
  const joins = matches.length === 1 || format === 'json' || format === 'psd1';
  if (!joins) return write(toNode(matches), options);
  let size = 0;
  const texts = matches.map((match) => {
    const text = writeMatch(match, options);
    // Each match is within the limit, but matches can hold the same object again and again.
    checkSize('The output', (size += text.length), maxSize);
    return text;
  });
  return texts.join('');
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
  return options.format ? write(toNode(names), options) : writeMatches(names, options);
}

function writeAnswer(matches: readonly PSNode[], flags: GetFlags, options: WriteOptions): string {
  if (matches.length === 0) return writeMatches([toNode(flags.default)], options);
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
    const query = { path: path ?? '.', needs, isOptional: flags.default !== undefined } as const;
    const found = findMatches(input.bytes, query, readingOptions(input, to));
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
    .addOption(new Option('--keys', 'print the keys of each match').conflicts('paths'))
    .option('--paths', 'print the path of each match, or with no path that of every value')
    .option('--default <value>', 'print this string, and succeed, if nothing matches')
    .action((file: string, path: string | undefined, flags: GetFlags) =>
      get(context, file, path, flags),
    );
  addInputFlags(command);
  addOutputFlags(command);
  addExamples(command, [
    'psdata get Kiln.psd1 ModuleVersion',
    "psdata get nodes.psd1 'AllNodes.NodeName=web*..Role'",
    'psdata get Kiln.psd1 PrivateData --keys',
    'psdata get settings.psd1 Port --default 80',
  ]);
};
