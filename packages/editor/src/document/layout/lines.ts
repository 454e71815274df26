export function newlineIn(text: string): string | undefined {
  return /\r\n?|\n/.exec(text)?.[0];
}

/** The indentation of the text's last line, if that starts within it. */
export function indentAfter(text: string): string | undefined {
  const start = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
  return start ? /^[ \t]*/.exec(text.slice(start))?.[0] : undefined;
}
