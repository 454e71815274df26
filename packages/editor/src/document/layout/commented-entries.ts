// Entries that are commented out, such as the `# Prerelease = ''` of a new module manifest.
import { keyIdentity, stringLeaf } from '@psdata/model/internal';
import { STRING } from '@psdata/rules/internal';
import { parseSyntax, type SyntaxTree } from '@psdata/syntax';
import type { Range } from '@psdata/text';
import { rangeAfter, textOf, type Container, type Member } from '../outline/members.js';
import type { Snippet } from '../rendering/render.js';
import { gapIn } from './gaps.js';

interface ShownEntry {
  readonly key: string;
  /** The text before the value that the comment shows, and after it. */
  readonly head: string;
  readonly tail: string;
  readonly shown: Snippet;
}

/** Its range is the comment with its indentation. */
export interface CommentedEntry extends ShownEntry, Range {
  readonly indent: string;
  /** The member above it. */
  readonly previous: Member | undefined;
}

/** How many more brackets and here-strings a line opens than it closes. */
function nesting(line: string): number {
  if (/^['"]@/.test(line)) return -1;
  let depth = 0;
  for (const token of parseSyntax(line).tokens) {
    const text = textOf(line, token);
    if (/^([@$]?[({]|@['"]\s*)$/.test(text)) depth++;
    else if (text === ')' || text === '}') depth--;
  }
  return depth;
}

function readEntry(line: string, { version }: SyntaxTree): ShownEntry | undefined {
  const { text, root, diagnostics } = parseSyntax(`@{${line}\n}`, { version });
  const [table, more] = root.statements;
  const [entry, other] = table?.kind === 'table' && !more ? table.entries : [];
  if (!entry || other || diagnostics.length > 0) return undefined;
  const { key, value: statement } = entry;
  // A sentence with an equals sign in it reads as a command.
  if (key.kind !== 'literal' || key.type !== STRING || statement.kind === 'command')
    return undefined;
  const head = text.slice(key.start, statement.start);
  const tail = text.slice(statement.end, -2).trimEnd();
  return { key: key.value as string, head, tail, shown: { text, statement } };
}

function entriesIn(tree: SyntaxTree, range: Range, previous: Member | undefined): CommentedEntry[] {
  if (!textOf(tree.text, range).includes('=')) return [];
  const entries: CommentedEntry[] = [];
  // The lines of a nested table that is commented out are not this table's.
  let depth = 0;
  let end = range.start;
  let indent: string | undefined;
  for (const { kind, text } of gapIn(tree, range)) {
    end += text.length;
    if (indent !== undefined && text.startsWith('#')) {
      const line = text.replace(/^[\s#]+/, '');
      const entry = depth === 0 && line.includes('=') ? readEntry(line, tree) : undefined;
      depth = Math.max(0, depth + nesting(line));
      if (entry)
        entries.push({ ...entry, start: end - (indent + text).length, end, indent, previous });
    }
    indent = kind === 'newline' ? '' : kind === 'whitespace' && indent === '' ? text : undefined;
  }
  return entries;
}

export function findCommentedEntry(
  tree: SyntaxTree,
  { members, start, end }: Container,
  name: string,
): CommentedEntry | undefined {
  const identity = keyIdentity(stringLeaf(name));
  return [
    ...entriesIn(tree, { start, end: members[0]?.start ?? end }, undefined),
    ...members.flatMap((member) => entriesIn(tree, rangeAfter(member), member)),
  ].find(({ key }) => keyIdentity(stringLeaf(key)) === identity);
}
