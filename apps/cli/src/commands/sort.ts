import { formats } from '@psdata/formats';
import type { SortOptions } from '@psdata/model';
import { PSDataError } from '@psdata/text';
import { readDataInput } from '../files/input-file.js';
import { changeInPlace } from '../files/save.js';
import { addFlags } from '../flags/definitions.js';
import { inFile } from '../terminal/failures.js';
import { addExamples, type Context, type Define } from './context.js';
import { addEditedFile, editedPath, editFile, type EditFlags } from './edit-file.js';
import { sortByRewriting } from './sort-by-rewriting.js';

type SortFlags = EditFlags & SortOptions;

async function sortFile(
  context: Context,
  file: string,
  path: string,
  flags: SortFlags,
): Promise<void> {
  const input = await readDataInput(context, file, flags);
  const { format = 'psd1' } = input.options;
  if (format === 'psd1') {
    await editFile(context, file, flags, (document) => document.sort(path, flags), input);
    return;
  }
  const sorted = (bytes: Uint8Array): ReturnType<typeof sortByRewriting> =>
    inFile(input.name, () => sortByRewriting(bytes, path, { ...flags, ...input.options, format }));
  if (file === '-' || flags.dryRun) {
    context.io.stdout.write(sorted(input.bytes).text);
    return;
  }
  changeInPlace(file, flags, ({ bytes }) => {
    const result = sorted(bytes);
    if (inFile(file, result.isLossless)) return result;
    const reason = `To be sorted, ${formats[format].title} is written anew, and this file would lose comments or spellings. Print the result with --dry-run, and save that if it will do.`;
    throw new PSDataError('INVALID_EDIT', reason, { file });
  });
}

export const define: Define = (command, context) => {
  addEditedFile(command, 'a file in any format')
    .summary('sort the keys of a file, in place')
    .description(
      'Sorts keys at every depth. In psd1, each entry keeps its comments and its spelling. A file of another format is saved only if it would lose neither.',
    )
    .argument('[path]', 'sort only at and below this path', editedPath)
    .option('--items', 'sort the items of lists too')
    .option('--key <name>', 'sort the tables in lists by their value under this key')
    .option('--descending', 'from last to first')
    .action((file: string, path: string | undefined, flags: SortFlags) =>
      sortFile(context, file, path ?? '', flags),
    );
  addFlags(command, ['from', 'delimiter'], 'Input:');
  addExamples(command, [
    'psdata sort strings.psd1',
    'psdata sort Kiln.psd1 FunctionsToExport --items',
  ]);
};
