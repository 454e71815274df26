// The language server's features, with offsets in the place of its lines and characters.
import {
  codeActions,
  completions,
  diagnostics,
  formattingEdits,
  hover,
  parseText,
  type ParsedText,
} from '@psdata/language-server';
import type { Range, TextEdit } from '@psdata/text';
import type * as lsp from 'vscode-languageserver-types';
import { MAX_SIZE } from '../formats.js';
import type { Note, NoteFix } from '../notes.js';
import { hoverParts, type HoverParts } from './hover-parts.js';
import { KINDS, type Kind } from './kinds.js';

export type Offer = lsp.CompletionItem & { readonly edit: TextEdit };

const LSP_ERROR = 1;

let last: { kind: Kind; parsed: ParsedText } | undefined;

/** After a keystroke, the findings and the completion share one parse. */
function parse(text: string, kind: Kind): ParsedText {
  if (last?.kind !== kind || last.parsed.tree.text !== text)
    last = { kind, parsed: parseText(text, { ...KINDS[kind].options, maxSize: MAX_SIZE }) };
  return last.parsed;
}

function offsetsOf(parsed: ParsedText, { start, end }: lsp.Range): Range {
  return { start: parsed.offsetAt(start), end: parsed.offsetAt(end) };
}

function positionOf(parsed: ParsedText, offset: number): lsp.Position {
  return parsed.rangeOf({ start: offset, end: offset }).start;
}

function editOf(parsed: ParsedText, { range, newText }: lsp.TextEdit): TextEdit {
  return { ...offsetsOf(parsed, range), text: newText };
}

function editsOf(parsed: ParsedText, { edit }: lsp.CodeAction): TextEdit[] {
  return (edit?.changes?.[parsed.uri] ?? []).map((change) => editOf(parsed, change));
}

function actionsOf(parsed: ParsedText, kind: string): lsp.CodeAction[] {
  return codeActions(parsed, parsed.rangeOf({ start: 0, end: parsed.tree.text.length }), [kind]);
}

export function findings(text: string, kind: Kind): Note[] {
  const parsed = parse(text, kind);
  const idOf = (found: lsp.Diagnostic | undefined): string => JSON.stringify(found);
  const fixes = new Map<string, NoteFix>(
    actionsOf(parsed, 'quickfix').map((action) => [
      idOf(action.diagnostics?.[0]),
      { title: action.title, edits: editsOf(parsed, action), isSafe: action.isPreferred === true },
    ]),
  );
  return diagnostics(parsed).map((found) => ({
    ...offsetsOf(parsed, found.range),
    line: found.range.start.line + 1,
    column: found.range.start.character + 1,
    severity: found.severity === LSP_ERROR ? 'error' : 'warning',
    reason: found.message as string,
    code: String(found.code),
    fix: fixes.get(idOf(found)),
  }));
}

export function fixAll(text: string, kind: Kind): TextEdit[] {
  const parsed = parse(text, kind);
  return actionsOf(parsed, 'source.fixAll').flatMap((action) => editsOf(parsed, action));
}

export function tidy(text: string, kind: Kind): TextEdit[] {
  const parsed = parse(text, kind);
  return formattingEdits(parsed).map((edit) => editOf(parsed, edit));
}

export function offersAt(text: string, kind: Kind, offset: number): Offer[] {
  const parsed = parse(text, kind);
  return completions(parsed, positionOf(parsed, offset)).map((item) => ({
    ...item,
    edit: editOf(parsed, item.textEdit as lsp.TextEdit),
  }));
}

export function hoverAt(
  text: string,
  kind: Kind,
  offset: number,
): (Range & HoverParts) | undefined {
  const parsed = parse(text, kind);
  const { range, contents } = hover(parsed, positionOf(parsed, offset)) ?? {};
  return (
    range && { ...offsetsOf(parsed, range), ...hoverParts((contents as lsp.MarkupContent).value) }
  );
}
