import { PSDataError, type ErrorCode, type Explanation } from '@psdata/text';
import { excerpt, placeOf, withPlace } from '@psdata/text/internal';
import type { Element } from './elements.js';

/** A fault that knows only its offset. `locating` adds the rest of its place. */
export function fault(code: ErrorCode, offset: number, reason: string | Explanation): PSDataError {
  return new PSDataError(code, reason, { offset });
}

export function invalid(offset: number, reason: string): PSDataError {
  return fault('INVALID_CLIXML', offset, reason);
}

const NONE: readonly Element[] = [];

export function misplaced({ tag, start }: Element, expected: string): PSDataError {
  return invalid(start, `CLIXML has no <${excerpt(tag)}> in this place. Expected ${expected}.`);
}

/** The children of an element that holds no text. */
export function childElements({ tag, start, text, children }: Element): readonly Element[] {
  if (children || !/\S/.test(text)) return children ?? NONE;
  throw invalid(start, `<${tag}> cannot hold text. Put a string in <S>, or remove it.`);
}

/** The text of an element that holds no children. */
export function elementText({ tag, text, children }: Element): string {
  if (!children) return text;
  throw invalid(children[0]?.start ?? 0, `<${tag}> holds only text. Write a plain < as &lt;.`);
}

export function expectEmpty(element: Element): void {
  const [child] = childElements(element);
  if (child) throw misplaced(child, `an empty <${element.tag} />`);
}

/** Runs work on a text that starts at `base`, and places what it throws in that text. */
export function locating<T>(text: string, work: () => T, base = 0): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof PSDataError) || error.offset === undefined) throw error;
    const { frame, ...place } = placeOf(text, Math.max(0, error.offset - base));
    // A frame could show a SecureString, and a damaged one has no sure ends to mask between.
    throw withPlace(error, /\bSS\b/.test(text) ? place : { ...place, frame });
  }
}
