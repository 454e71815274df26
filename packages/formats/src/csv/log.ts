// Logs whose header is a `#Fields:` line, as IIS, Exchange and CloudFront write them.
import { DELIMITERS } from './syntax.js';

export const FIELDS = /^#Fields:[ \t]*(?=\S)/i;

const DIRECTIVE = /#(?:Fields|Software|Version|Date|Start-Date|End-Date|Remark|Log-type):/iy;

/** A log repeats its directives each time that its program starts. */
export function isDirective(text: string, offset = 0): boolean {
  DIRECTIVE.lastIndex = offset;
  return DIRECTIVE.test(text);
}

/** Whether a directive is a `#Fields:` line with other names than `fields`. */
export function changesColumns(directive: string, fields: string): boolean {
  return FIELDS.test(directive) && directive.replace(FIELDS, '').trimEnd() !== fields;
}

/** Whether spaces divide the names, as they do even where tabs divide the cells. */
export function hasSpacedNames(fields: string, given: string | undefined): boolean {
  const isDelimited = [...DELIMITERS, given].some((other) => other && fields.includes(other));
  return !isDelimited && fields.includes(' ');
}
