// What the parser makes of the text around a syntax error is a guess. A finding about that guess
// would only follow from the error, so the rules never see it.
import {
  visit,
  type Entry,
  type Invalid,
  type Script,
  type Statement,
  type SyntaxDiagnostic,
} from '@psdata/syntax';
import { indexAt, type TokenizedText } from '@psdata/syntax/internal';
import type { ErrorCode, Range } from '@psdata/text';

/** The faults that leave no doubt about what was meant. */
const HARMLESS: readonly ErrorCode[] = [
  'DUPLICATE_KEY',
  'TRAILING_COMMA',
  'COMMA_BETWEEN_ENTRIES',
  'INVALID_KEY',
  'INVALID_NUMBER',
  'INVALID_COMMENT',
  // These three are what a data section does not allow.
  'LANGUAGE_MODE',
  'COMMAND_NOT_RUN',
  'BARE_WORD',
];

/** After a quote or a bracket too few or too many, the others may pair up wrongly. */
function reachOf({ text, tokens, root }: TokenizedText, diagnostic: SyntaxDiagnostic): Range {
  const { code, start, end, cause } = diagnostic;
  const isStray =
    /[)}]/.test(text.charAt(start)) && tokens.at(indexAt(tokens, start))?.kind !== 'close';
  // A closer too many may stand for an opener that is missing anywhere above it.
  if (cause || isStray || start >= (root.statements[0]?.end ?? 0))
    return { start: 0, end: Infinity };
  return { start, end: code === 'UNCLOSED' ? Infinity : end };
}

function invalid({ start, end }: Range): Invalid {
  return { kind: 'invalid', start, end, children: [] };
}

export type IsSound = (range: Range) => boolean;

/** Tells the text that syntax errors leave in no doubt. Undefined if that is all of it. */
export function findDamage(
  tree: TokenizedText,
  diagnostics: readonly SyntaxDiagnostic[],
): IsSound | undefined {
  const { text, tokens, root } = tree;
  if (!diagnostics.length) return undefined;
  const ranges = diagnostics
    .filter(({ code }) => !HARMLESS.includes(code))
    .map((diagnostic) => reachOf(tree, diagnostic));
  visit(root, (node) => node.kind !== 'invalid' || !ranges.push(node));
  if (!ranges.length) return undefined;

  // Text that has lost its quotes reads as commands, and as strings that run over lines.
  visit(root, (node) => node.kind !== 'command' || !ranges.push(node));
  const runOn = tokens
    .slice()
    .find(
      ({ kind, start, end }) =>
        (kind === 'string' || kind === 'word') && /^[^@].*[\r\n]/.test(text.slice(start, end)),
    );
  if (runOn) ranges.push({ start: runOn.start, end: Infinity });

  // `indexAt` needs the ends in order too.
  let furthest = 0;
  const damage = ranges
    .sort((a, b) => a.start - b.start)
    .map(({ start, end }) => ({ start, end: (furthest = Math.max(furthest, end)) }));
  return ({ start, end }) => (damage[indexAt(damage, start - 1)]?.start ?? Infinity) > end;
}

/** The sound entries of the table that a damaged tree starts with. */
export function withoutDamage({ text, root }: TokenizedText, isSound: IsSound): Script {
  // A lone word may have broken off the entry before or after it.
  const isFragment = (entry: Entry | undefined): boolean =>
    entry?.value.kind === 'invalid' && /^[^\s=]*\s*$/.test(text.slice(entry.start, entry.end));

  const prune = (node: Statement): Statement => {
    if (isSound(node)) return node;
    if (node.kind !== 'table') return invalid(node);
    const entries = node.entries.map((entry, index, all): Entry => {
      const isCut = isFragment(all[index - 1]) || isFragment(all[index + 1]);
      const hasKey = !isCut && isSound({ start: entry.start, end: entry.value.start });
      const value = hasKey ? prune(entry.value) : invalid(entry);
      return { ...entry, key: value.kind === 'invalid' ? value : entry.key, value };
    });
    return { ...node, entries };
  };
  const [first] = root.statements;
  return { ...root, statements: first?.kind === 'table' ? [prune(first)] : [] };
}
