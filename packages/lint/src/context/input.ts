// Takes the input of `check` to a syntax tree, decoding bytes as PowerShell 7 would.
import type { SyntaxTree } from '@psdata/syntax';
import { isSyntaxTree, parseTokenized, type TokenizedText } from '@psdata/syntax/internal';
import { decodeText, PSDataError, type Warning } from '@psdata/text';
import { checkInputSize, inputText, markedEncoding } from '@psdata/text/internal';
import type { CheckOptions } from '../options.js';
import { FILE_START } from '../rule.js';
import { giveUp, type ReadFailure } from './failures.js';

export interface ParsedInput {
  /** Missing if `failure` left no text. */
  readonly tree?: TokenizedText;
  readonly unmarkedEncoding?: string;
  readonly failure?: ReadFailure;
}

/** PowerShell reads each invalid byte as U+FFFD and goes on. */
function parseInvalidBytes(
  bytes: Uint8Array,
  error: PSDataError,
  options: CheckOptions,
): ParsedInput {
  const encoding = markedEncoding(bytes);
  if (!encoding || encoding.startsWith('utf-32'))
    return { failure: { kind: 'encoding', range: FILE_START, reason: error } };
  const tree = parseTokenized(new TextDecoder(encoding).decode(bytes), {
    maxDepth: options.maxDepth,
  });
  const reason = `The bytes here are not valid ${encoding}. PowerShell puts U+FFFD in their place. Retype the text and save the file again.`;
  const start = error.offset ?? 0;
  const range = { start, end: Math.min(start + 1, tree.text.length) };
  return { tree, failure: { kind: 'bytes', range, reason } };
}

function parseBytes(bytes: Uint8Array, options: CheckOptions): ParsedInput {
  checkInputSize(bytes.length, options);
  const guesses: Warning[] = [];
  const onWarning = (warning: Warning): unknown => guesses.push(warning);
  const { text, encoding, bom } = decodeText(bytes, { encoding: options.encoding, onWarning });
  const tree = parseTokenized(text, { maxDepth: options.maxDepth });
  if (bom) return { tree };
  if (/^utf-(16|32)/.test(encoding)) {
    const reason = `The file is ${encoding.toUpperCase()} with no BOM, which PowerShell cannot read. Save the file as UTF-8 with a BOM.`;
    return { tree, failure: { kind: 'encoding', range: FILE_START, reason } };
  }
  if (guesses.length && tree.diagnostics.length) {
    // A curly quote in Windows-1252 ends a string for 5.1, but is only an invalid byte to 7.
    const asUtf8 = parseTokenized(new TextDecoder().decode(bytes), { maxDepth: options.maxDepth });
    if (!asUtf8.diagnostics.length) return { tree: asUtf8, unmarkedEncoding: encoding };
  }
  return { tree, unmarkedEncoding: encoding };
}

export function parseInput(
  input: string | Uint8Array | SyntaxTree,
  options: CheckOptions,
): ParsedInput {
  const isBytes = ArrayBuffer.isView(input);
  try {
    if (isBytes) return parseBytes(input, options);
    const text = inputText(isSyntaxTree(input) ? input.text : input, options);
    // The rules start from what PowerShell 7 makes of a text, so a tree for 5.1 does not serve.
    if (isSyntaxTree(input) && input.version === '7') return { tree: input };
    return { tree: parseTokenized(text, { maxDepth: options.maxDepth }) };
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    if (isBytes && error.code === 'INVALID_ENCODING')
      return parseInvalidBytes(input, error, options);
    if (error.code !== 'MAX_SIZE') throw error;
    return { failure: giveUp(FILE_START, error) };
  }
}
