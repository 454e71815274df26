import { parseScript, visit } from '@psdata/reader/internal';
import { excerpt } from '@psdata/text/internal';
import type { FormatOptions } from '../formats/format.js';
import { readerOptions } from '../formats/psd1-reader.js';

/** From psd1 to psd1 the result looks like a copy, but no longer depends on where it is loaded. */
export function warnOfFixedVariables(text: string, options: FormatOptions): void {
  const settings = readerOptions(options);
  const lowerText = text.toLowerCase();
  const known = ['PSEdition', ...Object.keys(settings.variables ?? {})]
    .map((name) => name.toLowerCase())
    .filter((name) => lowerText.includes(name));
  if (known.length === 0) return;
  const unseen = new Set(known);
  const { statements, locate } = parseScript(text, settings);
  visit(statements, (node) => {
    if (node.kind !== 'variable' || !unseen.delete(node.name.toLowerCase())) return;
    const message = `$${excerpt(node.name)}, first on line ${locate(node.start).line}, is written as the value that it has here. No language mode keeps a variable; an edit of the file does.`;
    options.onWarning({ message });
  });
}
