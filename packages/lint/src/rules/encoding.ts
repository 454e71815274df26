import type { SyntaxTree } from '@psdata/syntax';
import { decodeText, PSDataError, type Warning } from '@psdata/text';
import {
  checkInputSize,
  inputText,
  markedEncoding,
  type InputOptions,
} from '@psdata/text/internal';
import type { Report } from '../codes.js';
import { parses } from './syntax.js';

export interface Source {
  readonly text: string;
  /** The encoding of bytes that have no BOM. A string has no encoding to check. */
  readonly unmarked?: string;
}

const ADVICE = 'Save the file as UTF-8 with a BOM.';

type SourceOptions = InputOptions & { readonly maxDepth?: number | undefined };

/** PowerShell reads each invalid byte as U+FFFD and goes on. */
function readDamaged(bytes: Uint8Array, fault: PSDataError, report: Report): Source | undefined {
  const encoding = markedEncoding(bytes);
  if (!encoding || encoding.startsWith('utf-32')) {
    report('UNREADABLE_ENCODING', 0, fault.reason);
    return undefined;
  }
  const text = new TextDecoder(encoding).decode(bytes);
  const advice = 'PowerShell puts U+FFFD in their place. Retype the text and save the file again.';
  report('INVALID_BYTES', fault.offset ?? 0, `The bytes here are not valid ${encoding}. ${advice}`);
  return { text };
}

function readBytes(bytes: Uint8Array, options: SourceOptions, report: Report): Source {
  checkInputSize(bytes.length, options);
  const guesses: Warning[] = [];
  const onWarning = (warning: Warning): unknown => guesses.push(warning);
  const { text, encoding, bom } = decodeText(bytes, { encoding: options.encoding, onWarning });
  if (bom) return { text };
  if (/^utf-(16|32)/.test(encoding)) {
    const reason = `The file is ${encoding.toUpperCase()} with no BOM, which PowerShell cannot read.`;
    report('UNREADABLE_ENCODING', 0, `${reason} ${ADVICE}`);
    return { text };
  }
  if (guesses.length && !parses(text, options.maxDepth)) {
    // A curly quote in Windows-1252 ends a string for 5.1, but is only an invalid byte to 7.
    const asUtf8 = new TextDecoder().decode(bytes);
    if (parses(asUtf8, options.maxDepth)) return { text: asUtf8, unmarked: encoding };
  }
  return { text, unmarked: encoding };
}

/** The text to check, or undefined after reporting why there is none. */
export function readSource(
  input: string | Uint8Array,
  options: SourceOptions,
  report: Report,
): Source | undefined {
  const isBytes = ArrayBuffer.isView(input);
  try {
    return isBytes ? readBytes(input, options, report) : { text: inputText(input, options) };
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    if (isBytes && error.code === 'INVALID_ENCODING') return readDamaged(input, error, report);
    if (error.code !== 'MAX_SIZE') throw error;
    report('NOT_CHECKED', 0, `The file was not checked. ${error.reason}`);
    return undefined;
  }
}

/** The first character beyond ASCII that is part of the data. A misread comment does no harm. */
function firstNonAscii({ text, tokens }: SyntaxTree): number | undefined {
  const comments = tokens.filter(({ kind }) => kind === 'comment');
  let next = 0;
  for (const { index } of text.matchAll(/[^\0-\x7f]+/g)) {
    while ((comments[next]?.end ?? Infinity) <= index) next++;
    if ((comments[next]?.start ?? Infinity) > index) return index;
  }
  return undefined;
}

/** `loadsInOld` is false for a file that Windows PowerShell 5.1 is not meant to read. */
export function checkMissingBom(
  { unmarked }: Source,
  script: SyntaxTree,
  loadsInOld: boolean,
  report: Report,
): void {
  if (unmarked === undefined || (unmarked === 'utf-8' && !loadsInOld)) return;
  const offset = firstNonAscii(script);
  if (offset === undefined) return;
  const misreader =
    unmarked === 'utf-8'
      ? 'Windows PowerShell 5.1 misreads it in the ANSI code page'
      : 'PowerShell 7 misreads it as UTF-8';
  const message = `This character is not ASCII and the file has no BOM, so ${misreader}. ${ADVICE}`;
  report('MISSING_BOM', offset, message);
}
