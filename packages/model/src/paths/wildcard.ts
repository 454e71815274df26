import { PSDataError } from '@psdata/text';
import { excerpt } from '@psdata/text/internal';

/** One UTF-16 unit, any unit (`?`), any run (`*`), or a set as pairs of first and last unit. */
type PatternElement = number | '?' | '*' | readonly (readonly [number, number])[];

// What `spend` is charged for a character of the pattern, and for one step of a match.
const ELEMENT_COST = 64;
const STEP_COST = 8;

function unitOf(character: string, changed = character): number {
  return (changed.length === 1 ? changed : character).charCodeAt(0);
}

function invalid(pattern: string): PSDataError {
  const reason = `The wildcard pattern '${excerpt(pattern)}' has a faulty [set]. Write \`[ for a plain bracket.`;
  return new PSDataError('INVALID_OPERATION', reason);
}

function parsePattern(pattern: string, caseSensitive: boolean): PatternElement[] {
  const elements: PatternElement[] = [];
  let at = 0;
  const next = (): string => {
    if (pattern[at] === '`' && at + 1 < pattern.length) at++;
    return pattern.charAt(at++);
  };
  while (at < pattern.length) {
    const mark = pattern[at];
    if (mark === '*' || mark === '?') {
      elements.push(mark);
      at++;
    } else if (mark === '[') {
      const ranges: [number, number][] = [];
      at++;
      // A `]` that comes first is a member.
      do {
        const first = unitOf(next());
        const isRange = pattern[at] === '-' && pattern[at + 1] !== ']';
        if (isRange) at++;
        const last = isRange ? unitOf(next()) : first;
        if (at >= pattern.length || last < first) throw invalid(pattern);
        ranges.push([first, last]);
      } while (pattern[at] !== ']');
      elements.push(ranges);
      at++;
    } else {
      const character = next();
      elements.push(unitOf(character, caseSensitive ? character : character.toLowerCase()));
    }
  }
  return elements;
}

function fits(
  element: PatternElement | undefined,
  character: string,
  caseSensitive: boolean,
): boolean {
  const lower = unitOf(character, caseSensitive ? character : character.toLowerCase());
  if (typeof element !== 'object') return element === lower || element === '?';
  const upper = unitOf(character, caseSensitive ? character : character.toUpperCase());
  return element.some(([first, last]) =>
    [lower, upper].some((unit) => unit >= first && unit <= last),
  );
}

/**
 * A test of whole texts against a pattern of `-like`: `*`, `?`, `[a-c]`, and a backtick to escape.
 * It takes at most the product of the two lengths in steps, and charges them to `spend`.
 */
export function wildcardMatcher(
  pattern: string,
  caseSensitive = false,
  spend?: (steps: number) => void,
): (text: string) => boolean {
  spend?.(pattern.length * ELEMENT_COST);
  // A backtick at the end stands for itself, unless it is the whole pattern.
  const elements = parsePattern(pattern === '`' ? '' : pattern, caseSensitive);
  return (text) => {
    let next = 0;
    // Only the last `*` ever needs to take more, so there is one place to go back to.
    let afterStar = -1;
    let starEnd = 0;
    for (let at = 0; at < text.length || next < elements.length;) {
      const element = elements[next++];
      spend?.(STEP_COST * (typeof element === 'object' ? element.length : 1));
      if (element === '*') {
        afterStar = next;
        starEnd = at;
      } else if (at === text.length) return false;
      else if (fits(element, text.charAt(at), caseSensitive)) at++;
      else if (afterStar < 0) return false;
      else {
        next = afterStar;
        at = ++starEnd;
      }
    }
    return true;
  };
}

/** Whether a whole text fits a pattern of `-like`: `*`, `?`, `[a-c]`, and a backtick to escape. */
export function matchesWildcard(pattern: string, text: string, caseSensitive = false): boolean {
  return wildcardMatcher(pattern, caseSensitive)(text);
}
