import { listedFiles } from '@psdata/lint';
import type { DocumentLink } from 'vscode-languageserver-types';
import type { ParsedText } from '../parsed-text.js';

/** A link from each file name in a manifest to that file. It needs the options `uri`, `file` and `files`. */
export function documentLinks(parsed: ParsedText): DocumentLink[] {
  const folder = parsed.uri.replace(/[^/]*$/, '');
  return listedFiles(parsed.tree, parsed.options).map(({ path, ...range }) => ({
    range: parsed.rangeOf(range),
    target: folder + path.split('/').map(encodeURIComponent).join('/'),
  }));
}
