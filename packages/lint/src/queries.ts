// What `check` knows of a file, for tools that have more to do with it.
import type { SyntaxTree } from '@psdata/syntax';
import type { Range } from '@psdata/text';
import { recognise } from './context/context.js';
import { evaluateFile, IN_OWN_FOLDER } from './context/evaluate-file.js';
import { manifestOf } from './manifest/evaluate.js';
import { findListedFiles } from './module/listed-files.js';
import { validateOptions, type CheckOptions } from './options.js';
import type { FileKind } from './schemas/shipped/index.js';

/** The kind of file that `check` takes an input for, if it has a shipped schema. */
export function detectFileKind(
  input: string | Uint8Array | SyntaxTree,
  options: CheckOptions = {},
): FileKind | undefined {
  validateOptions(options);
  return recognise(input, options).kind;
}

export interface ListedFile extends Range {
  /** From the manifest's folder, with slashes, as the disk spells it. */
  readonly path: string;
}

/** The files that a manifest names and that exist, each with the range of its name. It needs the options `file` and `files`. */
export function listedFiles(
  input: string | Uint8Array | SyntaxTree,
  options: CheckOptions,
): ListedFile[] {
  validateOptions(options);
  const { file, files, maxDepth, maxSize } = options;
  if (!files || file === undefined) return [];
  const { kind, text, syntax } = recognise(input, options);
  if (kind !== 'manifest') return [];
  const output = evaluateFile(text, syntax.root, { maxDepth, maxSize, variables: IN_OWN_FOLDER });
  const manifest = output && manifestOf(output);
  if (!manifest) return [];
  return findListedFiles(manifest, files, file).flatMap(({ value: { start, end }, found }) =>
    'path' in found && start >= 0 ? { start, end, path: found.path } : [],
  );
}
