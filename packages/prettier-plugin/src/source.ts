// Prettier reads every file as UTF-8 and turns each line end into LF before a plugin sees the text.
// A line end in a PowerShell string is part of its value, so this asks the file what was there.
import { decodeText, PSDataError } from '@psdata/text';
import { readFileSync, statSync } from 'node:fs';

export const LINE_ENDS = { auto: '\n', lf: '\n', crlf: '\r\n', cr: '\r' } as const;

const LINE_END = /\r\n?|\n/g;
const REPLACEMENT_CHARACTER = '\uFFFD';

export interface Source {
  /** With its own line ends. */
  readonly text: string;
  /** Whether the line ends are known, and not guessed. */
  readonly isExact: boolean;
  /** That of the bytes which Prettier took for UTF-8, if it can be told. */
  readonly encoding: string | undefined;
}

/** The path may only be a name for standard input. */
function savedBytes(path: string | undefined): Buffer {
  const isFile = path && statSync(path, { throwIfNoEntry: false })?.isFile();
  return isFile ? readFileSync(path) : Buffer.alloc(0);
}

function decoded(bytes: Uint8Array): { text: string; encoding?: string } {
  try {
    return decodeText(bytes);
  } catch (error) {
    if (error instanceof PSDataError) return { text: '' };
    throw error;
  }
}

/** Text that is not saved gets the line ends of the saved file or, with none, `lineEnd`. */
export function recoverSource(given: string, path: string | undefined, lineEnd: string): Source {
  const isGiven = (text: string): boolean => text.replace(LINE_END, '\n') === given;
  const bytes = savedBytes(path);
  const saved = decoded(bytes);
  // An editor decodes and encodes the file itself, so any encoding will do.
  if (isGiven(saved.text)) return { text: saved.text, isExact: true, encoding: 'utf-8' };
  const misread = bytes.toString().replace(/^\uFEFF/, '');
  if (isGiven(misread)) return { text: misread, isExact: true, encoding: saved.encoding };

  const hasLostBytes =
    given.includes(REPLACEMENT_CHARACTER) && !saved.text.includes(REPLACEMENT_CHARACTER);
  return {
    text: given.replaceAll('\n', saved.text.match(LINE_END)?.[0] ?? lineEnd),
    isExact: false,
    encoding: hasLostBytes ? undefined : decoded(Buffer.from(given)).encoding,
  };
}
