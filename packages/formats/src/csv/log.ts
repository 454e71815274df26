// Logs whose header is a `#Fields:` line, as IIS, Exchange and CloudFront write them.
import { invalidInput } from '../shared/errors.js';
import { DELIMITERS, QUOTED_CELL } from './syntax.js';

export const FIELDS = /^#Fields:[ \t]*(?=\S)/i;

const DIRECTIVE = /^#(?:Fields|Software|Version|Date|Start-Date|End-Date|Remark|Log-type):.*/;
const BOUNDARY = `[${DELIMITERS.join('')} ]`;
/** The lines inside a quoted cell are text, whatever they look like. */
const WHOLE_CELL = `(?<=^|${BOUNDARY})${QUOTED_CELL}(?=${BOUNDARY}|$)`;

/** A log repeats its directives each time that its program starts. They become empty lines. */
function withoutDirectives(text: string, start: number, header: string): string {
  const blank = (found: string, index: number): string => {
    if (found.startsWith('"')) return found;
    if (!FIELDS.test(found) || found.replace(FIELDS, '').trimEnd() === header.trimEnd()) return '';
    const reason = 'The log has other columns from here on. Split the file at this line.';
    throw invalidInput(text, start + index, reason);
  };
  const pattern = new RegExp(`${WHOLE_CELL}|${DIRECTIVE.source}`, 'gim');
  return text.slice(start).replace(pattern, blank);
}

/** A log from its header on, as plain CSV, with its delimiter if that is known. */
export function readLog(
  text: string,
  start: number,
  given: string | undefined,
): { body: string; delimiter: string | undefined } {
  const [header = ''] = text.slice(start).split(/[\r\n]/, 1);
  const body = withoutDirectives(text, start, header);
  const names = header.trimEnd();
  const isDelimited = [...DELIMITERS, given].some((other) => other && names.includes(other));
  if (isDelimited || !names.includes(' ')) return { body, delimiter: given };

  // Names are divided by spaces even where the cells are divided by tabs.
  const rows = body.slice(header.length);
  const delimiter = given ?? (/^[\r\n]*[^\r\n\t]*\t/.test(rows) ? '\t' : ' ');
  return { body: names.replaceAll(' ', delimiter) + rows, delimiter };
}
