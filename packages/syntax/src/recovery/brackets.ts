import { CLOSERS } from '../parser/faults.js';
import type { Scanner } from '../scanner/scanner.js';

/** What closes the bracket at `start`. A `?` or an `=` among the open ones has nothing. */
export function closerOf(text: string, start: number): string | undefined {
  return CLOSERS[text.charAt(/[@$]/.test(text.charAt(start)) ? start + 1 : start)];
}

/** Whether the next character closes one of the first `count` open brackets. */
export function closesOpen({ text, at, opened }: Scanner, count = opened.length): boolean {
  const next = text.charAt(at);
  if (next !== ')' && next !== '}') return false;
  return opened.slice(0, count).some((start) => closerOf(text, start) === next);
}

export function isTable(text: string, start: number | undefined): boolean {
  return start !== undefined && text.startsWith('@{', start);
}

/** The closers in a piece of a line that it does not open itself. */
export function unpairedClosers(piece: string): string {
  return piece.replace(/\([^()]*\)|\{[^{}]*\}|[^)}]/g, '');
}
