import { parseDocument, type PSDocument } from '@psdata/editor';
import { formatOfFile, write, type FormatName } from '@psdata/formats';
import { check } from '@psdata/lint';
import { merge, type MergeOptions, type PSNode } from '@psdata/model';
import { decodeText, PSDataError } from '@psdata/text';
import { Option } from 'commander';
import { dirname, resolve } from 'node:path';
import {
  readDataInputs,
  readingOptions,
  requireOneStandardInput,
  type DataInput,
} from '../files/input-file.js';
import { saveConverted } from '../files/save.js';
import { addInputFlags, addOutputFlags } from '../flags/definitions.js';
import type { DataInputOptions } from '../flags/flags.js';
import { choiceOption } from '../flags/parsers.js';
import { inFile } from '../terminal/failures.js';
import { printsAscii } from '../terminal/io.js';
import { addExamples, type Context, type Define } from './context.js';
import { editFile, type EditFlags } from './edit-file.js';
import { warnOfFixedVariables } from './fixed-variables.js';
import { readTree } from './read-tree.js';

interface MergeFlags extends EditFlags, MergeOptions {
  readonly output?: string;
  readonly inPlace?: boolean;
}

const KINDS = { map: 'a table', list: 'a list', leaf: 'a single value' };

/** A layer of another kind would replace all before it, which nobody means by a merge of files. */
function requireOneKind(layers: readonly (readonly [name: string, root: PSNode])[]): void {
  const [first, ...others] = layers.filter(([, root]) => root.type !== 'null');
  const odd = others.find(([, root]) => root.kind !== first?.[1].kind);
  if (!first || !odd) return;
  const reason = `This holds ${KINDS[odd[1].kind]} and ${first[0]} ${KINDS[first[1].kind]}, so they cannot be merged.`;
  throw new PSDataError('INVALID_INPUT', reason, { file: odd[0] });
}

const CASTS_WARNING =
  'The file keeps types with casts, which Import-PowerShellDataFile refuses. For that cmdlet, add --language-mode restricted.';

function isRefusedAsDataFile(text: string): boolean {
  const findings = check(text, { manifest: false });
  return findings.some(({ code }) => code === 'NOT_DATA' || code === 'DATA_FILE_LANGUAGE');
}

async function mergeToOutput(context: Context, files: string[], flags: MergeFlags): Promise<void> {
  const inputs = await readDataInputs(context, files, flags);
  const path = flags.output === '-' ? undefined : flags.output;
  const to: FormatName = flags.to ?? formatOfFile(path) ?? inputs[0]?.options.format ?? 'psd1';
  const layers = inputs.map((input) =>
    inFile(input.name, () => {
      const root = readTree(input.bytes, readingOptions(input, to));
      warnOfFixedVariables(input, to);
      return [input.name, root] as const;
    }),
  );
  requireOneKind(layers);
  const merged = merge(
    layers.map(([, root]) => root),
    flags,
  );
  // Only the full language has a spelling for every type that the layers may hold.
  const languageMode = flags.languageMode ?? (flags.dialect ? undefined : 'full');
  const options = {
    ...flags,
    languageMode,
    format: to,
    onWarning: context.reporter.warningsFor(path),
  };
  const { io } = context;
  if (path === undefined) {
    io.stdout.write(write(merged, { ascii: printsAscii(io, to), ...options }));
    return;
  }
  saveConverted(path, merged, options);
  const isModeUnasked = to === 'psd1' && languageMode !== flags.languageMode;
  if (isModeUnasked && isRefusedAsDataFile(write(merged, { ...options, onWarning: undefined })))
    context.reporter.warn(CASTS_WARNING, path);
}

/** A psd1 layer is a document, read with the variables of the edited file, so its text is copied. */
function openLayer(
  { name, path, bytes, options }: DataInput,
  edited: DataInputOptions,
): PSDocument | PSNode {
  if (options.format !== 'psd1') return readTree(bytes, options);
  const folderOf = (file = '-'): string => dirname(resolve(file));
  const hasRoot = /\$\{?PSScriptRoot/i.test(decodeText(bytes, { encoding: options.encoding }).text);
  if (hasRoot && folderOf(path) !== folderOf(edited.file))
    options.onWarning({
      message: `$PSScriptRoot is copied as it is typed, and no longer means the folder of ${name}.`,
    });
  return parseDocument(bytes, { ...options, variables: edited.variables, unresolved: 'keep' });
}

async function mergeInPlace(
  context: Context,
  [file = '-', ...others]: string[],
  flags: MergeFlags,
): Promise<void> {
  requireOneStandardInput([file, ...others]);
  const inputs = await readDataInputs(context, others, flags);
  const rootOf = (layer: PSDocument | PSNode): PSNode =>
    'kind' in layer ? layer : (layer.select('')[0] as PSNode);
  await editFile(context, file, { ...flags, unresolved: 'keep' }, (document, options) => {
    for (const input of inputs) {
      const layer = inFile(input.name, () => openLayer(input, options));
      requireOneKind([
        [file, rootOf(document)],
        [input.name, rootOf(layer)],
      ]);
      document.merge(layer, flags);
    }
  });
}

export const define: Define = (command, context) => {
  command
    .summary('merge files of any formats; later files win')
    .description(
      'Merges files; later files win. Tables merge at every depth. The output has the format of the first file, unless --to or the extension of --output names another. psd1 output keeps types with casts, unless --language-mode says otherwise.',
    )
    .argument('<files...>', 'the layers, lowest first; - is standard input')
    .addOption(
      choiceOption('--lists <how>', 'what a later list does (default: replace)', [
        'replace',
        'append',
        'union',
      ]),
    )
    .option('--key <name>', 'merge the tables in lists that have the same value under this key')
    .option('-o, --output <file>', 'write to this file; after an error it is unchanged')
    .addOption(
      new Option(
        '--in-place',
        'edit the first file, which is psd1, and keep its comments',
      ).conflicts(['output', 'to', 'ascii']),
    )
    .addOption(
      new Option('--dry-run', 'as --in-place, but print the result').conflicts([
        'output',
        'to',
        'ascii',
      ]),
    )
    .action((files: string[], flags: MergeFlags) =>
      (flags.inPlace || flags.dryRun ? mergeInPlace : mergeToOutput)(context, files, flags),
    );
  addInputFlags(command);
  addOutputFlags(command);
  addExamples(command, [
    'psdata merge defaults.psd1 production.json -o settings.psd1',
    'psdata merge nodes.psd1 more-nodes.psd1 --key NodeName --in-place',
  ]);
};
