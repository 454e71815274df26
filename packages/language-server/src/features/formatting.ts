import { formatEdits, type FormatOptions } from '@psdata/editor';
import type { TextEdit } from 'vscode-languageserver-types';
import { editOf, unlessUnreadable, type ParsedText } from '../parsed-text.js';

/** The edits of `format`. There are none for a text with a syntax error, or for a signed one. */
export function formattingEdits(parsed: ParsedText, options: FormatOptions = {}): TextEdit[] {
  const warnings: string[] = [];
  const edits = unlessUnreadable(() =>
    formatEdits(parsed.tree, { ...options, onWarning: ({ code }) => warnings.push(code) }),
  );
  return !edits || warnings.includes('SIGNATURE_BROKEN')
    ? []
    : edits.map((edit) => editOf(parsed, edit));
}
