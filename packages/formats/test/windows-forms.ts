export const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

/** A text with LF line ends and no letter beyond Latin-1, as programs on Windows save it. */
export function windowsForms(text: string): [name: string, bytes: Uint8Array][] {
  const crlf = text.replaceAll('\n', '\r\n');
  return [
    ['CRLF', Buffer.from(crlf)],
    ['no final line end', Buffer.from(crlf.trimEnd())],
    ['UTF-8 with a BOM', Buffer.from(`\ufeff${crlf}`)],
    ['UTF-16 LE', utf16(crlf)],
    ['UTF-16 BE', utf16(crlf).swap16()],
    ['UTF-16 without a BOM', Buffer.from(crlf, 'utf16le')],
    ['Windows-1252', Buffer.from(crlf, 'latin1')],
  ];
}
