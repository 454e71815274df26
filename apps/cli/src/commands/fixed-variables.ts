import type { FormatName } from '@psdata/formats';
import { parseSyntax, visit } from '@psdata/syntax';
import { decodeText, LineMap } from '@psdata/text';
import { isPowerShell, type DataInput } from '../files/input-file.js';

/** From PowerShell to PowerShell the result looks like a copy, but no longer depends on where it is loaded. */
export function warnOfFixedVariables({ bytes, options }: DataInput, to: FormatName): void {
  if (!options.format || ![options.format, to].every(isPowerShell)) return;
  const { text } = decodeText(bytes, { encoding: options.encoding });
  const lowerText = text.toLowerCase();
  const known = ['PSEdition', ...Object.keys(options.variables ?? {})]
    .map((name) => name.toLowerCase())
    .filter((name) => lowerText.includes(name));
  if (known.length === 0) return;
  const unseen = new Set(known);
  visit(parseSyntax(text, options).root, (node) => {
    if (node.kind !== 'variable' || !unseen.delete(node.name.toLowerCase())) return;
    const message = `$${node.name}, first on line ${new LineMap(text).positionAt(node.start).line}, is written as the value that it has here. To keep it, edit the file with psdata set or merge --in-place.`;
    options.onWarning({ message });
  });
}
