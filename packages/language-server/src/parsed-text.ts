import { check, type CheckOptions, type Diagnostic } from '@psdata/lint';
import { parseSyntax, type SyntaxTree } from '@psdata/syntax';
import { PSDataError, type Range, type TextEdit } from '@psdata/text';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type * as lsp from 'vscode-languageserver-types';

export interface TextOptions extends CheckOptions {
  /**
   * The document's address, for links and code actions.
   * @defaultValue `'untitled:data'`
   */
  readonly uri?: string | undefined;
}

/** One version of a document, parsed once for all features. */
export interface ParsedText {
  readonly uri: string;
  readonly tree: SyntaxTree;
  readonly options: CheckOptions;
  /** The findings of `check`. They are worked out when first asked for. */
  findings(): readonly Diagnostic[];
  offsetAt(position: lsp.Position): number;
  rangeOf(range: Range): lsp.Range;
}

export function parseText(
  text: string,
  { uri = 'untitled:data', ...options }: TextOptions = {},
): ParsedText {
  const tree = parseSyntax(text, { maxDepth: options.maxDepth });
  const lines = TextDocument.create(uri, 'psd1', 0, text);
  let findings: Diagnostic[] | undefined;
  return {
    uri,
    tree,
    options,
    findings: () => (findings ??= check(tree, options)),
    offsetAt: (position) => lines.offsetAt(position),
    rangeOf: ({ start, end }) => ({ start: lines.positionAt(start), end: lines.positionAt(end) }),
  };
}

export function editOf(parsed: ParsedText, edit: TextEdit): lsp.TextEdit {
  return { range: parsed.rangeOf(edit), newText: edit.text };
}

/** Half-typed text often cannot be read, and a feature then has nothing to give. */
export function unlessUnreadable<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof PSDataError) return undefined;
    throw error;
  }
}
