import { TextDocument } from 'vscode-languageserver-textdocument';
import type { TextEdit } from 'vscode-languageserver-types';
import { parseText, type TextOptions } from '../src/index.js';

/** A text in which `|` marks the cursor. */
export function marked(withCursor: string, options?: TextOptions) {
  const [text, offset] = [withCursor.replace('|', ''), Math.max(0, withCursor.indexOf('|'))];
  const document = TextDocument.create('', '', 0, text);
  const position = document.positionAt(offset);
  return {
    parsed: parseText(text, options),
    position,
    range: { start: position, end: position },
    apply: (edits: TextEdit[]) => TextDocument.applyEdits(document, edits),
  };
}
