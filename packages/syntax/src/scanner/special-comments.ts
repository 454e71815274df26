// The two kinds of comment that mean something to PowerShell's parser.
import { isWhitespace } from '@psdata/rules/internal';

const SIGNATURE = 'sig#beginsignatureblock\n';
const SIGNATURE_EDITS = 10;

let signatureCharacters: Uint8Array | undefined;

function inSignature(code: number): boolean {
  signatureCharacters ??= Uint8Array.from({ length: 0x80 }, (_, ascii) =>
    Number(SIGNATURE.includes(String.fromCharCode(ascii).toLowerCase())),
  );
  return signatureCharacters[code] === 1;
}

function isNearSignature(text: string): boolean {
  const distances = Array.from({ length: SIGNATURE.length + 1 }, (_, index) => index);
  for (let row = 0; row < text.length; row++) {
    let diagonal = row;
    let left = row + 1;
    for (let column = 1; column <= SIGNATURE.length; column++) {
      const above = distances[column] as number;
      const differs = text.charCodeAt(row) !== SIGNATURE.charCodeAt(column - 1);
      distances[column] = left = Math.min(left + 1, above + 1, differs ? diagonal + 1 : diagonal);
      diagonal = above;
    }
  }
  return (distances[SIGNATURE.length] as number) < SIGNATURE_EDITS;
}

/** PowerShell's own loose test: within a few edits of the marker, white space and case aside. */
export function resemblesSignature(text: string, start: number, end: number): boolean {
  let length = 0;
  let foreign = 0;
  for (let at = start + 1; at <= end; at++) {
    const code = text.charCodeAt(at);
    if (isWhitespace(code)) continue;
    // Every character that the marker lacks costs an edit, which spares most comments the full test.
    if (code < 0x80 && !inSignature(code)) foreign++;
    if (foreign >= SIGNATURE_EDITS || ++length >= SIGNATURE.length + SIGNATURE_EDITS) return false;
  }
  if (length - foreign <= SIGNATURE.length - SIGNATURE_EDITS) return false;
  const packed = text.slice(start + 1, end).replace(/[\s\x85]/g, '') + text.charAt(end);
  return isNearSignature(packed.toLowerCase());
}

/** What may follow each parameter of `#requires`. */
const REQUIREMENTS: Readonly<Record<string, RegExp>> = {
  version: /^['"]?\d+(\.\d+){0,3}['"]?$/,
  psedition: /^(,?['"]?(core|desktop)['"]?){1,2}$/,
  runasadministrator: /^$/,
  modules: /^[^$]+$/,
  assembly: /^[^$]+$/,
  pssnapin: /^[^$]+$/,
  shellid: /^[^$]+$/,
};

/** A comment that starts `#requires` is a directive, and a malformed one fails the whole file. */
export function isBadRequires(text: string, start: number, end: number): boolean {
  if ((text.charCodeAt(start + 1) | 0x20) !== 0x72) return false;
  const [directive = ''] = text
    .slice(start + 1, end)
    .toLowerCase()
    .split(/\s#/);
  if (!directive.startsWith('requires')) return false;
  const [head = '', ...parameters] = directive.split(/\s[-\u2013-\u2015](?=[a-z])/);
  if (head.trim() !== 'requires') return true;
  return !parameters.every((parameter) => {
    const [name = ''] = parameter.split(/[\s:]/);
    const argument = parameter
      .slice(name.length + 1)
      .split(/\s+/)
      .join('');
    return Object.entries(REQUIREMENTS).some(
      ([full, form]) => full.startsWith(name) && form.test(argument),
    );
  });
}
