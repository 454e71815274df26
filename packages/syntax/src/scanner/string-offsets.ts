import type { PowerShellVersion } from '@psdata/rules';
import { isDoubleQuote, isSingleQuote } from '@psdata/rules/internal';
import type { Range } from '@psdata/text';
import { parseString } from '../parser/primary.js';
import { indexAt } from '../tree/tokens.js';
import { AT, BACKTICK } from './codes.js';
import { scanEscape } from './escapes.js';
import { ParseError } from './fault.js';
import { Scanner } from './scanner.js';
import { scanHereStringHeader } from './verbatim.js';

function spells(scanner: Scanner, value: string): boolean {
  try {
    const node = parseString(scanner);
    return node?.kind === 'literal' && node.value === value && node.end === scanner.text.length;
  } catch (error) {
    if (error instanceof ParseError) return false;
    throw error;
  }
}

/**
 * Gives the offset in the text for an offset in a string's value. The two
 * drift apart at each escape and each doubled quote. Undefined unless the range spells out `value`.
 */
export function stringOffsets(
  text: string,
  { start, end }: Range,
  value: string,
  version: PowerShellVersion,
): ((offset: number) => number) | undefined {
  const scanner = new Scanner(text.slice(start, end), { version });
  if (!spells(scanner, value)) return undefined;
  scanner.at = 0;
  const isHere = scanner.peek() === AT;
  const expands = isDoubleQuote(scanner.peek(isHere ? 1 : 0));
  const isQuote = expands ? isDoubleQuote : isSingleQuote;

  // Stretches of the value, each with how much further on it stands in the text.
  const stretches: { start: number; end: number; shift: number }[] = [];
  scanner.at = isHere ? scanHereStringHeader(scanner) : 1;
  let shift = scanner.at;
  while (scanner.at < end - start - 1) {
    const [at, code] = [scanner.at, scanner.peek()];
    let length = 1;
    if (expands && code === BACKTICK) length = scanEscape(scanner).length;
    else scanner.at += !isHere && isQuote(code) ? 2 : 1;
    if (scanner.at === at + length) continue;
    const valueEnd = at - shift + length;
    stretches.push({ start: stretches.at(-1)?.end ?? 0, end: valueEnd, shift });
    shift = scanner.at - valueEnd;
  }
  return (offset) => start + offset + (stretches[indexAt(stretches, offset)]?.shift ?? shift);
}
