// Entries that are commented out, such as the `# Prerelease = ''` of a new module manifest.
import { keyIdentity, STRING, stringLeaf, type LeafValue } from '@psdata/model/internal';
import type { ParseNodeOptions } from '@psdata/reader';
import { parseScript } from '@psdata/reader/internal';
import { PSDataError } from '@psdata/text';
import { gapAfter, rowsOf, type Body, type Place, type Source } from '../places/place.js';
import { mask } from './gaps.js';

export interface CommentedEntry {
  readonly key: LeafValue;
  readonly head: string;
  /** The value that the comment shows. */
  readonly source: Source;
  /** The row whose gap holds the comment. */
  readonly previous: Place | undefined;
  /** That gap up to the comment's line, the line's indentation, and all that follows the value. */
  readonly above: string;
  readonly indent: string;
  readonly after: string;
}

const COMMENT_LINE = /(?<=[\r\n])([ \t]*)#+/g;
const BRACKET_OR_STRING = /@['"]\s*$|^['"]@|'[^']*'|"[^"]*"|[{}()]/g;

/** How many more brackets and here-strings a line opens than it closes. */
function nesting(line: string): number {
  let depth = 0;
  for (const [found] of line.matchAll(BRACKET_OR_STRING)) {
    if (/^[{(@]/.test(found)) depth++;
    else if (/^[})]|@$/.test(found)) depth--;
  }
  return depth;
}

function readEntry(
  line: string,
  options: ParseNodeOptions,
): Pick<CommentedEntry, 'key' | 'head' | 'source' | 'after'> | undefined {
  try {
    const script = parseScript(`@{${line}\n}`, options);
    const [table, more] = script.statements;
    const [entry, other] = table?.kind === 'table' && !more ? table.entries : [];
    if (!entry || other || entry.key.kind !== 'leaf' || entry.key.type !== STRING) return undefined;
    const { key, value: statement } = entry;
    // A sentence with an equals sign in it reads as a command.
    if (statement.kind === 'command') return undefined;
    const head = script.text.slice(key.start, statement.start);
    const after = script.text.slice(statement.end, -2).trimEnd();
    return { key, head, after, source: { script, statement, options } };
  } catch (error) {
    if (error instanceof PSDataError) return undefined;
    throw error;
  }
}

function entriesIn(
  body: Body,
  previous: Place | undefined,
  options: ParseNodeOptions,
): CommentedEntry[] {
  const gap = gapAfter(body, previous);
  if (!gap.includes('=')) return [];
  const entries: CommentedEntry[] = [];
  // The lines of a nested table that is commented out are not this table's.
  let depth = 0;
  for (const { 0: found, 1: indent = '', index } of mask(gap).matchAll(COMMENT_LINE)) {
    const end = index + found.length;
    const line = gap.slice(index, end).replace(/^[\s#]+/, '');
    const entry = depth === 0 && line.includes('=') ? readEntry(line, options) : undefined;
    depth = Math.max(0, depth + nesting(line));
    if (!entry) continue;
    const after = entry.after + gap.slice(end);
    entries.push({ ...entry, previous, above: gap.slice(0, index), indent, after });
  }
  return entries;
}

export function findCommentedEntry(
  body: Body,
  name: string,
  options: ParseNodeOptions,
): CommentedEntry | undefined {
  const identity = keyIdentity(stringLeaf(name));
  if (body.commentedKeys?.has(identity) === false) return undefined;
  const entries = [undefined, ...rowsOf(body)].flatMap((row) => entriesIn(body, row, options));
  body.commentedKeys = new Set(entries.map(({ key }) => keyIdentity(key)));
  return entries.find(({ key }) => keyIdentity(key) === identity);
}
