// The functions that a module's files define.
import { readText, type Files } from '../files.js';
import type { EvaluatedManifest } from '../manifest/evaluate.js';
import { MODULE_EXTENSIONS, moduleFilesOf } from '../manifest/files.js';
import { hasOnlyKnownItems, stringOf } from '../manifest/values.js';
import { findFile } from './find-file.js';
import { factsOf, type ScriptFacts } from './script-facts.js';

export interface ModuleFunctions {
  /** Every function that the module may have. `path` is from the module's folder. */
  readonly defined: readonly {
    readonly name: string;
    readonly depth: number;
    readonly path: string;
  }[];
  /** False if the module may have more. */
  readonly isComplete: boolean;
  /** The patterns of Export-ModuleMember, if the one entry file names functions in it and all are plain text. */
  readonly exported: readonly string[] | undefined;
}

const SCRIPT = /\.psm?1$/i;
const NOT_LOADED = /^(\..*|node_modules|.*\.Tests\.ps1)$/i;

function scriptsUnder(files: Files, folder: string, inside = ''): string[] {
  return files.list(`${folder}/${inside}`).flatMap(({ name, isFolder }) => {
    if (NOT_LOADED.test(name)) return [];
    if (isFolder) return scriptsUnder(files, folder, `${inside}${name}/`);
    return SCRIPT.test(name) ? [inside + name] : [];
  });
}

/** Undefined unless all of the module's code is in scripts that can be read. */
export function functionsOf(
  manifest: EvaluatedManifest,
  files: Files,
  folder: string,
): ModuleFunctions | undefined {
  const named = manifest.entries.filter(
    ({ key }) => key.holds === 'root-module' || key.holds === 'nested-module',
  );
  const isKnown = named.every(({ value }) => hasOnlyKnownItems(value));
  const entries = moduleFilesOf(manifest).map(({ value }) => {
    const found = findFile(files, folder, stringOf(value), MODULE_EXTENSIONS);
    return 'path' in found ? found.path : '';
  });
  if (!isKnown || !entries.every((path) => SCRIPT.test(path))) return undefined;

  const read = (path: string): ScriptFacts & { path: string } => {
    const script = readText(files, `${folder}/${path}`);
    const facts = factsOf(script ?? '', entries.includes(path));
    return { ...facts, path, isOpaque: facts.isOpaque || script === undefined };
  };
  const scripts = entries.map(read);
  // Which files a script loads is often computed, so any in the folder may be one.
  if (scripts.some(({ loadsFiles, isOpaque }) => loadsFiles || isOpaque))
    scripts.push(
      ...scriptsUnder(files, folder)
        .filter((path) => !entries.includes(path))
        .map(read),
    );

  // Another .psm1 exports for a module of its own.
  const calls = scripts.flatMap(({ exports, path }, index) =>
    index && /m1$/i.test(path) ? [] : exports,
  );
  const isPlain =
    entries.length === 1 && scripts[0]?.exports.flat().length && !calls.includes(undefined);
  return {
    defined: scripts.flatMap(({ functions, path }) => functions.map((one) => ({ ...one, path }))),
    isComplete: !scripts.some(({ isOpaque }) => isOpaque),
    exported: isPlain ? calls.flatMap((patterns) => patterns ?? []) : undefined,
  };
}
