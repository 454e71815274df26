import { PSDataError } from '../errors/error.js';
import { CONSOLE_CODE_PAGES } from './console-code-pages.js';
import { excerpt } from '../errors/excerpt.js';

/** The numbers of Windows whose encoding is not called `ibmNUMBER` or `windows-NUMBER`. */
const NAMES_BY_NUMBER: Readonly<Record<string, string>> = {
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  1200: 'utf-16le',
  1201: 'utf-16be',
  10000: 'macintosh',
  12000: 'utf-32le',
  12001: 'utf-32be',
  20127: 'us-ascii',
  20866: 'koi8-r',
  21866: 'koi8-u',
  51932: 'euc-jp',
  54936: 'gb18030',
  65001: 'utf-8',
};

/** The values of PowerShell's -Encoding that no standard knows. */
const POWERSHELL_NAMES = new Map([
  ['utf8bom', 'utf-8'],
  ['utf8nobom', 'utf-8'],
  ['unicode', 'utf-16le'],
  ['bigendianunicode', 'utf-16be'],
  ['bigendianutf32', 'utf-32be'],
]);

function nameOfNumber(number: number): string {
  if (number > 28590 && number <= 28605) return `iso-8859-${number - 28590}`;
  const name = `ibm${number}`;
  return name in CONSOLE_CODE_PAGES ? name : (NAMES_BY_NUMBER[number] ?? `windows-${number}`);
}

function engineName(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** The one name of an encoding, from any of its labels or the number of its code page. */
export function canonicalEncoding(label: string | number): string {
  const given = String(label).trim().toLowerCase();
  const [, bits, order = 'le'] = /^utf-?(16|32)-?(le|be)?$/.exec(given) ?? [];
  if (bits) return `utf-${bits}${order}`;
  const [, number] = /^(?:(?:cp|ibm|dos|oem|ms|windows)[-_ ]?)?(\d+)$/.exec(given) ?? [];
  const name = number ? nameOfNumber(Number(number)) : (POWERSHELL_NAMES.get(given) ?? given);
  if (Object.hasOwn(CONSOLE_CODE_PAGES, name) || /^utf-32[lb]e$/.test(name)) return name;
  const known = engineName(name) ?? engineName(given);
  if (known) return known;
  const reason = `The encoding '${excerpt(given)}' is not known. Try utf-8, utf-16le, or the number of a code page, such as 1252 or 850.`;
  throw new PSDataError('INVALID_OPTION', reason);
}
