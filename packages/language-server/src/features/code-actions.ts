import { parseDocument } from '@psdata/editor';
import { fix } from '@psdata/lint';
import type { PSNode } from '@psdata/model';
import type { TextEdit } from '@psdata/text';
import { CodeActionKind, type CodeAction, type Range } from 'vscode-languageserver-types';
import { editOf, unlessUnreadable, type ParsedText } from '../parsed-text.js';
import { diagnosticOf } from './diagnostics.js';

export const ACTION_KINDS = {
  quickFix: CodeActionKind.QuickFix,
  fixAll: `${CodeActionKind.SourceFixAll}.psdata`,
  sortKeys: `${CodeActionKind.Source}.sortKeys.psdata`,
};

function actionOf(
  parsed: ParsedText,
  title: string,
  kind: string,
  edits: readonly TextEdit[],
): CodeAction[] {
  const changes = { [parsed.uri]: edits.map((edit) => editOf(parsed, edit)) };
  return edits.length ? [{ title, kind, edit: { changes } }] : [];
}

/** One edit over the lines that differ, so that the cursor stays where it is if it can. */
function editsTo(before: string, after: string): TextEdit[] {
  if (before === after) return [];
  const [old, lines] = [before.split(/(?<=\n)/), after.split(/(?<=\n)/)];
  let [start, end] = [0, before.length];
  let same = 0;
  for (; same < old.length && old[same] === lines[same]; same++) start += old[same]?.length ?? 0;
  while (Math.min(old.length, lines.length) > same && old.at(-1) === lines.at(-1)) {
    end -= old.pop()?.length ?? 0;
    lines.pop();
  }
  return [{ start, end, text: lines.slice(same).join('') }];
}

function quickFixes(parsed: ParsedText, start: number, end: number): CodeAction[] {
  return parsed.findings().flatMap((finding) => {
    const { fix: offered, offset, endOffset } = finding;
    if (!offered || offset > end || endOffset < start) return [];
    return actionOf(parsed, offered.title, ACTION_KINDS.quickFix, [offered.edit]).map((action) => ({
      ...action,
      diagnostics: [diagnosticOf(parsed, finding)],
      isPreferred: offered.isSafe,
    }));
  });
}

function fixAll(parsed: ParsedText): CodeAction[] {
  const { text } = parsed.tree;
  if (!parsed.findings().some((finding) => finding.fix?.isSafe)) return [];
  const edits = editsTo(text, fix(text, parsed.options).output);
  return actionOf(parsed, 'Apply all safe fixes', ACTION_KINDS.fixAll, edits);
}

function innermostTable(node: PSNode | undefined, offset: number): PSNode | undefined {
  if (!node || node.kind === 'leaf') return undefined;
  const child = node.children.find(
    ({ range }) => range && range.start <= offset && offset < range.end,
  );
  return innermostTable(child, offset) ?? (node.kind === 'map' ? node : undefined);
}

function sortKeys(parsed: ParsedText, offset: number): CodeAction[] {
  const warnings: string[] = [];
  const { text } = parsed.tree;
  const document = parseDocument(text, {
    unresolved: 'keep',
    onWarning: ({ code }) => warnings.push(code),
  });
  const table = innermostTable(document.select('')[0], offset);
  if (!table) return [];
  document.sort(table.path);
  if (warnings.includes('SIGNATURE_BROKEN')) return [];
  const title = table.path ? `Sort the keys of ${table.path}` : 'Sort the keys';
  return actionOf(parsed, title, ACTION_KINDS.sortKeys, editsTo(text, document.toString()));
}

/** The fixes for the findings in a range, fix-all, and sorting the table at its start. `only` names the kinds that are wanted. */
export function codeActions(
  parsed: ParsedText,
  range: Range,
  only?: readonly string[],
): CodeAction[] {
  const [start, end] = [parsed.offsetAt(range.start), parsed.offsetAt(range.end)];
  const isWanted = (kind: string): boolean =>
    only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true;
  return [
    ...(isWanted(ACTION_KINDS.quickFix) ? quickFixes(parsed, start, end) : []),
    ...(isWanted(ACTION_KINDS.fixAll) ? fixAll(parsed) : []),
    ...((isWanted(ACTION_KINDS.sortKeys) && unlessUnreadable(() => sortKeys(parsed, start))) || []),
  ];
}
