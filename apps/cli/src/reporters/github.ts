// Workflow commands, which GitHub Actions shows as annotations.
import { sep } from 'node:path';
import type { Message } from '../terminal/reporter.js';

/** A line break would end the command, and let what follows start another. */
function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

export function annotationOf({
  severity,
  message,
  code,
  file,
  line,
  column,
  endLine,
  endColumn,
}: Message): string {
  // GitHub takes columns only within one line, and counts the last one in.
  const columns = line === (endLine ?? line) && {
    col: column,
    endColumn: endColumn && Math.max(column ?? 1, endColumn - 1),
  };
  const path = file?.replaceAll(sep, '/').replace(/^\.\//, '');
  const properties = Object.entries({ file: path, line, endLine, ...columns, title: code })
    .filter(([, value]) => value !== undefined)
    .map(
      ([name, value]) =>
        `${name}=${escapeData(String(value)).replace(/[:,]/g, encodeURIComponent)}`,
    );
  return `::${severity}${properties.length ? ' ' : ''}${properties.join(',')}::${escapeData(message)}\n`;
}
