import { parseSyntax } from '@psdata/syntax';

/** The comments of a text, in an order that does not depend on where they are. */
export function commentsIn(text: string): string[] {
  return parseSyntax(text)
    .tokens.filter(({ kind }) => kind === 'comment')
    .map(({ start, end }) => text.slice(start, end))
    .sort();
}
