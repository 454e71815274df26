import { formatOfFile, readNode, write, type FormatName } from '@psdata/formats';
import { select, sort, toNode, type PSNode, type SortOptions } from '@psdata/model';
import { decodeText, encodeText, PSDataError } from '@psdata/text';
import { readInputFile, type InputFile } from '../files/input-file.js';
import { changeInPlace } from '../files/save.js';
import { addFlags } from '../flags/definitions.js';
import { inputOptions } from '../flags/flags.js';
import { inFile } from '../terminal/failures.js';
import { addExamples, type Context, type Define } from './context.js';
import { addEditedFile, editedPath, editFile, type EditFlags } from './edit-file.js';

type SortFlags = EditFlags & SortOptions;

/** The tree with `change` applied to each of `nodes`. */
function withChanged(
  root: PSNode,
  nodes: readonly PSNode[],
  change: (node: PSNode) => PSNode,
): PSNode {
  const chosen = new Set(nodes);
  const ancestors = new Set<PSNode>();
  for (let { parent } of nodes) for (; parent; parent = parent.parent) ancestors.add(parent);
  function rebuild(node: PSNode): unknown {
    if (chosen.has(node)) return change(node);
    if (node.kind === 'leaf' || !ancestors.has(node)) return node;
    if (node.kind === 'list') return node.children.map(rebuild);
    return new Map(node.children.map((child) => [child.key, rebuild(child)]));
  }
  return toNode(rebuild(root));
}

/** A text without what a writer may choose freely: white space, quotes, and YAML's two kinds of list. */
function withoutLayout(text: string, format: FormatName): string {
  return text.replace(format === 'yaml' ? /[\s"'[\]{},-]/g : /[\s"']/g, '');
}

/** Only psd1 has an editor. Another format is written anew, and saved only if that loses nothing. */
async function sortByRewriting(
  { io, reporter }: Context,
  file: string,
  path: string,
  flags: SortFlags & { from: FormatName },
): Promise<void> {
  const isSaved = file !== '-' && !flags.dryRun;
  const change = (input: InputFile): { text: string; bytes: Uint8Array } =>
    inFile(input.name, () => {
      const options = inputOptions(flags, input.path, reporter.warningsFor(input.name));
      const stored = decodeText(input.bytes, { encoding: flags.encoding });
      const root = readNode(input.bytes, options);
      const nodes = select(root, path, { required: true });
      const firstIndent = /^([ \t]+)\S/m.exec(stored.text)?.[1];
      const indent = firstIndent?.includes('\t') ? firstIndent : firstIndent?.length;
      const newline = stored.text.includes('\r\n') ? '\r\n' : '\n';
      const written = (each: (node: PSNode) => PSNode): string =>
        write(withChanged(root, nodes, each), {
          ...options,
          indent,
          newline,
          onWarning: undefined,
        });
      const [unsorted, text] = [written((node) => node), written((node) => sort(node, flags))];
      if (text === unsorted) return { text: stored.text, bytes: input.bytes };
      if (
        isSaved &&
        withoutLayout(unsorted, flags.from) !== withoutLayout(stored.text, flags.from)
      ) {
        const reason = `To be sorted, ${flags.from.toUpperCase()} is written anew, and this file would lose comments or spellings. Print the result with --dry-run, and save that if it will do.`;
        throw new PSDataError('INVALID_EDIT', reason);
      }
      return { text, bytes: encodeText(text, stored) };
    });
  if (isSaved) changeInPlace(file, flags, change);
  else io.stdout.write(change(await readInputFile(io, file, flags)).text);
}

export const define: Define = (command, context) => {
  addEditedFile(command)
    .summary('sort the keys of a file, in place')
    .description(
      'Sorts keys at every depth. In psd1, each entry keeps its comments and its spelling. A file of another format is saved only if it would lose neither.',
    )
    .argument('[path]', 'sort only at and below this path', editedPath)
    .option('--items', 'sort the items of lists too')
    .option('--key <name>', 'sort the tables in lists by their value under this key')
    .option('--descending', 'from last to first')
    .action(async (file: string, path: string | undefined, flags: SortFlags) => {
      const from = flags.from ?? formatOfFile(file) ?? 'psd1';
      if (from !== 'psd1') await sortByRewriting(context, file, path ?? '', { ...flags, from });
      else await editFile(context, file, flags, (document) => document.sort(path, flags));
    });
  addFlags(command, ['from'], 'Input:');
  addExamples(command, [
    'psdata sort strings.psd1',
    'psdata sort Kiln.psd1 FunctionsToExport --items',
  ]);
};
