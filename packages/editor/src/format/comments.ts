// A comment of several lines moves whole or not at all: its layout may be part of what it says.
const LINE_END = /(\r\n?|\n)/;

/** The white space that starts the line which `text` ends on. */
export function lastIndent(text: string): string {
  let start = text.length;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return /^\ufeff?([ \t]*)/.exec(text.slice(start))?.[1] ?? '';
}

export function hasSeveralLines(comment: string): boolean {
  return LINE_END.test(comment);
}

/** False if a later line starts left of `indent`, that of the line which the comment opens on. */
export function canMove(comment: string, indent: string): boolean {
  const [, ...laterLines] = comment.split(/\r\n?|\n/);
  return laterLines.every((line) => line.startsWith(indent) || line.trim() === '');
}

/** The comment without trailing spaces, and with `from` replaced by `to` at the start of its lines. */
export function moved(comment: string, from: string, to: string, newline?: string): string {
  const parts = comment.split(LINE_END).map((part, index) => {
    if (index % 2) return newline ?? part;
    return (index ? to + part.slice(from.length) : part).trimEnd();
  });
  return parts.join('');
}
