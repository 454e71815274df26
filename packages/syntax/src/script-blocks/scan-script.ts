import { isNewline } from '@psdata/rules/internal';
import type { Range } from '@psdata/text';
import { isSigned } from '../tree/comments.js';
import { scanPiece, type CodePiece } from './scanner.js';
import { isQuote } from './spans.js';
import { startScan } from './state.js';

/** A coarse token of PowerShell code. White space and line continuations have none. */
export interface ScriptToken extends Range {
  readonly kind:
    | 'comment'
    | 'newline'
    /** A whole string or here-string. */
    | 'string'
    /** `{`, `(`, `@{`, `@(` or `$(`. Square brackets are part of words. */
    | 'open'
    | 'close'
    /** `,`, `;`, `|`, `&`, `&&`, or a `=` that is not part of a command's argument. */
    | 'punctuation'
    /** Any other run of characters, such as `Get-Item`, `-Name` or `$PSScriptRoot/a.ps1`. */
    | 'word';
  /** How many pairs of braces or parentheses are around it. */
  readonly depth: number;
}

export interface ScannedScript {
  readonly tokens: readonly ScriptToken[];
  /** False if a bracket has no partner, or a string or a comment is never closed. */
  readonly isBalanced: boolean;
  /** It has a signature block, which any change breaks. */
  readonly isSigned: boolean;
}

type Kind = ScriptToken['kind'];

function kindOf(text: string, { start, end, mode }: CodePiece, isBlank: boolean): Kind | undefined {
  if (isBlank) return /[#<]/.test(text.charAt(start)) ? 'comment' : undefined;
  if (isNewline(text.charCodeAt(start))) return 'newline';
  const piece = text.slice(start, end);
  if (isQuote(piece.charCodeAt(piece[0] === '@' ? 1 : 0))) return 'string';
  if (/^(@?\{|\()$/.test(piece)) return 'open';
  if (piece === ')' || piece === '}') return 'close';
  return /^([,;|&]|&&)$/.test(piece) || (piece === '=' && mode !== 'command')
    ? 'punctuation'
    : 'word';
}

/** Whether `last` is the first part of the token that goes on with `next`. */
function continues(text: string, last: ScriptToken, next: ScriptToken): boolean {
  if (last.end !== next.start) return false;
  if (next.kind === 'newline') return text.slice(last.start, next.end) === '\r\n';
  if (next.kind === 'open') return /^[@$]\($/.test(text.slice(last.start, next.end));
  return next.kind === 'word' && last.kind === 'word';
}

/** Cuts a script into tokens without parsing it. It never throws on bad text. */
export function scanScript(text: string): ScannedScript {
  const scan = startScan(text, text.startsWith('\uFEFF') ? 1 : 0, true);
  const tokens: ScriptToken[] = [];
  const add = (piece: CodePiece, isBlank: boolean): void => {
    const kind = kindOf(text, piece, isBlank);
    if (!kind) return;
    const depth = Math.max(0, scan.outer.length - Number(kind === 'close'));
    const token = { kind, start: piece.start, end: Math.min(piece.end, text.length), depth };
    const last = tokens.at(-1);
    if (last && continues(text, last, token))
      tokens[tokens.length - 1] = { ...token, start: last.start };
    else tokens.push(token);
  };
  let isBalanced = true;
  while (scan.at < text.length) {
    if (scanPiece(scan, add)) isBalanced = false;
    // What follows `Name=` in an attribute or a class is a value, though the mode is not certain.
    if (tokens.at(-1)?.kind === 'punctuation') scan.word = 'none';
  }
  return {
    tokens,
    isBalanced: isBalanced && !scan.outer.length,
    isSigned: isSigned({ text, tokens }),
  };
}
