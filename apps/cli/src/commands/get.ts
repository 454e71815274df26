import { parseDocument } from '@psdata/editor';
import { readNode, write, type ReadNodeOptions, type WriteOptions } from '@psdata/formats';
import { select, toNode, walk, type PSNode } from '@psdata/model';
import { DEFAULT_MAX_SIZE, PSDataError } from '@psdata/text';
import { readDataInput, readingOptions } from '../files/input-file.js';
import { addInputFlags, addOutputFlags, warnOfUnusedFlags } from '../flags/definitions.js';
import type { Flags } from '../flags/flags.js';
import { checkSize, inFile, relocate } from '../terminal/failures.js';
import { addExamples, type Define } from './context.js';

function isEvaluated(node: PSNode): boolean {
  for (const { type } of walk(node)) if (type === 'unresolved') return false;
  return true;
}

/** Only the matches have to be evaluable, and not the rest of the file. */
function findInPsd1(bytes: Uint8Array, path: string, options: ReadNodeOptions): PSNode[] {
  const root = readNode(bytes, { ...options, unresolved: 'keep' });
  const matches = select(root, path);
  if (matches.length > 0 && matches.every(isEvaluated)) return matches;

  // A fault takes a second reading to explain. The warnings of the file have been given.
  const quiet = { ...options, onWarning: undefined };
  // A document throws the fault of a value that cannot be evaluated.
  if (matches.length > 0) return parseDocument(bytes, quiet).select(path);
  // Where there is no table at all, the reader's own error says more than the path's.
  if (root.kind !== 'map') readNode(bytes, quiet);
  return select(root, path, { required: true });
}

/** The nodes at a path, of which there is at least one. */
function findMatches(bytes: Uint8Array, path: string, options: ReadNodeOptions): PSNode[] {
  if (options.format === 'psd1') return findInPsd1(bytes, path, options);
  return select(readNode(bytes, options), path, { required: true });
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

export const define: Define = (command, context) => {
  command
    .summary('print the values at a path')
    .description(
      'Prints each value at a path: a string bare and anything else as JSON, unless --to is given.',
    )
    .argument('<file>', 'the input, in any format; - is standard input')
    .argument('<path>', 'such as PrivateData.PSData.Tags[0]')
    .action(async (file: string, path: string, flags: Flags) => {
      const { io, reporter } = context;
      const input = await readDataInput(context, file, flags);
      const to = flags.to ?? 'json';
      warnOfUnusedFlags(flags, input.options.format, to, reporter);
      const text = inFile(input.name, () => {
        const matches = findMatches(input.bytes, path, readingOptions(input, to));
        const onWarning = reporter.warningsFor();
        return writeMatches(matches, { ...flags, format: flags.to, onWarning });
      });
      io.stdout.write(text);
    });
  addInputFlags(command);
  addOutputFlags(command);
  addExamples(command, [
    'psdata get Kiln.psd1 ModuleVersion',
    "psdata get nodes.psd1 'AllNodes.NodeName=web*..Role'",
  ]);
};
