// Code that is written as a string looks much the same, and no longer does anything.
import { UNRESOLVED, type LeafValue } from '@psdata/model/internal';
import { SCRIPT_BLOCK } from '@psdata/rules/internal';
import type { Warning } from '@psdata/text';
import { excerpt, explain, messageFields } from '@psdata/text/internal';

const MESSAGES = {
  block: (paths: string) =>
    explain(`A script block is written as a string, at ${paths}.`, {
      kind: 'allow-casts',
      text: "To keep it, use languageMode 'constrained'.",
    }),
  exported: (paths: string) =>
    `A script block from CLIXML is written as a string, at ${paths}. That is how Import-Clixml reads it, and no language mode keeps it.`,
  source: (paths: string) =>
    `Code that was not evaluated is written as a string, at ${paths}. To keep it as code, edit the file instead.`,
};

export type CodeKind = keyof typeof MESSAGES;

export function codeKindOf({ type, extra }: LeafValue): CodeKind | undefined {
  if (type === SCRIPT_BLOCK) return 'block';
  if (type === UNRESOLVED) return 'source';
  return extra?.typeNames?.[0] === SCRIPT_BLOCK ? 'exported' : undefined;
}

const MOST_PATHS_SHOWN = 10;

/** Paths as a message lists them. */
function showPaths(paths: readonly string[]): string {
  const shown = paths.slice(0, MOST_PATHS_SHOWN).map((path) => excerpt(path, 200) || 'the root');
  const rest = paths.length - shown.length;
  return shown.join(', ') + (rest ? ` and ${rest} more` : '');
}

/** One warning for each kind of code. */
export function codeWarnings(pathsByKind: ReadonlyMap<CodeKind, readonly string[]>): Warning[] {
  return Array.from(pathsByKind, ([kind, paths]) => ({
    code: 'CODE_AS_TEXT',
    ...messageFields(MESSAGES[kind](showPaths(paths))),
  }));
}
