// Text that lacks its quotes parses as a command too. These tell it from one that is meant.
import type { Command } from '../tree/nodes.js';

/** The text of an argument that has neither quotes nor anything else of a command's syntax. */
export function bareWord(element: Command['elements'][number]): string | undefined {
  const word = element.kind === 'literal' ? String(element.value) : undefined;
  return word?.length === element.end - element.start ? word : undefined;
}

/** Whether a command is written as no text would be. */
export function isCall({ elements, isInParentheses }: Command): boolean {
  return elements.map(bareWord).includes(undefined) || (isInParentheses && elements.length > 0);
}
