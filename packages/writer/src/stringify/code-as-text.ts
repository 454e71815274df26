// Code that is written as a string looks much the same, and no longer does anything.
import { SCRIPT_BLOCK, showPaths, UNRESOLVED, type LeafValue } from '@psdata/model/internal';
import type { Warning } from '@psdata/text';
import { explain, messageFields } from '@psdata/text/internal';

const MESSAGES = {
  block: (paths: string) =>
    explain(`A script block is written as a string, at ${paths}.`, {
      kind: 'allow-casts',
      text: "To keep it, use languageMode 'constrained'.",
    }),
  exported: (paths: string) =>
    `A script block from CLIXML is written as a string, at ${paths}. That is how Import-Clixml reads it, and no language mode keeps it.`,
  source: (paths: string) =>
    `Code that was not evaluated is written as a string, at ${paths}. No language mode keeps it; an edit of the file does.`,
};

export type CodeKind = keyof typeof MESSAGES;

export function codeKindOf({ type, extra }: LeafValue): CodeKind | undefined {
  if (type === SCRIPT_BLOCK) return 'block';
  if (type === UNRESOLVED) return 'source';
  return extra?.typeNames?.[0] === SCRIPT_BLOCK ? 'exported' : undefined;
}

/** One warning for each kind of code. */
export function codeWarnings(pathsByKind: ReadonlyMap<CodeKind, readonly string[]>): Warning[] {
  return Array.from(pathsByKind, ([kind, paths]) => ({
    code: 'CODE_AS_TEXT',
    ...messageFields(MESSAGES[kind](showPaths(paths))),
  }));
}
