import type { PSDataError } from '@psdata/text';
import { excerpt } from '@psdata/text/internal';
import type { Element } from '../xml/elements.js';
import { invalid } from '../xml/faults.js';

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
