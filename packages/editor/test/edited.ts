import { applyEdits } from '@psdata/text';
import { expect } from 'vitest';
import { parseDocument } from '../src/document/document.js';

/** The text after an edit. The edits that it returns must lead to the same. */
export function edited(text, edit, options = {}) {
  const document = parseDocument(text, options);
  const edits = edit(document);
  expect(applyEdits(text, edits)).toBe(document.toString());
  return document.toString();
}
