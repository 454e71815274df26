import { visit, type SyntaxNode } from '@psdata/syntax';
import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver-types';
import { nameOf } from '../cursor.js';
import type { ParsedText } from '../parsed-text.js';

function symbolKindOf(node: SyntaxNode): SymbolKind {
  if (node.kind === 'prefixed') return symbolKindOf(node.operand);
  if (node.kind === 'table') return SymbolKind.Object;
  if (node.kind === 'array' || node.kind === 'commas') return SymbolKind.Array;
  if (node.kind !== 'literal') return SymbolKind.Property;
  if (node.value === null) return SymbolKind.Null;
  if (node.type === 'System.String') return SymbolKind.String;
  return typeof node.value === 'boolean' ? SymbolKind.Boolean : SymbolKind.Number;
}

/** The keys of the file as a tree. The tables of a list go by their numbers. */
export function documentSymbols(parsed: ParsedText): DocumentSymbol[] {
  const top: DocumentSymbol[] = [];
  const open: { node: SyntaxNode; children: DocumentSymbol[] }[] = [];
  visit(parsed.tree.root, {
    enter(node, parent) {
      const isItem =
        node.kind === 'table' && (parent?.kind === 'array' || parent?.kind === 'commas');
      if (node.kind !== 'entry' && !isItem) return;
      const [siblings, children] = [open.at(-1)?.children ?? top, [] as DocumentSymbol[]];
      const label = node.kind === 'entry' ? node.key : { start: node.start, end: node.start + 2 };
      const name = node.kind === 'entry' ? nameOf(parsed.tree.text, label) : `[${siblings.length}]`;
      siblings.push({
        // The protocol allows no blank name.
        name: name.replace(/\s+/g, ' ').trim() || "''",
        kind: symbolKindOf(node.kind === 'entry' ? node.value : node),
        range: parsed.rangeOf(node),
        selectionRange: parsed.rangeOf(label),
        children,
      });
      open.push({ node, children });
    },
    leave(node) {
      if (open.at(-1)?.node === node) open.pop();
    },
  });
  return top;
}
