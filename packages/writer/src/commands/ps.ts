import { PSDataError } from '@psdata/text';
import { placeOf } from '@psdata/text/internal';
import { formatOperand } from './literal.js';
import { findPlaceholders, PLACEHOLDER, templateError } from './placeholders.js';

/** The letter of an escape, as in `` `n ``, is no part of a path. */
const ENDS_PATH = /(^|[^`])[\p{L}\d_.:~})\\]$/u;
const PATH_BEFORE_PLACEHOLDER =
  'JavaScript reads \\${ as plain text, so no value would go into this path. Join the path in JavaScript and pass it whole. For a PowerShell variable write $name or $($name).';

/** Adds a raw part to `text`, undoing the only two escapes that JavaScript forces on a template. */
function appendPart(text: string, raw: string): string {
  const part = raw.replace(/\\(\$\{|[^])/g, (escape, escaped: string, at: number) => {
    // A part starts after a placeholder, which a path may start with too.
    const followsPath = at ? ENDS_PATH.test(raw.slice(Math.max(0, at - 2), at)) : text !== '';
    if (escaped === '${' && followsPath)
      throw templateError(text + raw, text.length + at, PATH_BEFORE_PLACEHOLDER);
    return escaped === '`' || escaped === '${' ? escaped : escape;
  });
  return text + part;
}

/**
 * A template tag for a PowerShell script in which each value is one literal, with its type.
 * Backslashes stay as typed, except the one that JavaScript needs before a backtick or `${`.
 * A placeholder inside quotes, a here-string or a comment, or glued to a word, is an error.
 */
export function ps(template: TemplateStringsArray, ...values: unknown[]): string {
  const raw = (template as Partial<TemplateStringsArray> | undefined)?.raw;
  if (raw?.length !== values.length + 1) {
    const reason = 'ps is a template tag. Write ps`Get-Item ${path}`, without parentheses.';
    throw new PSDataError('INVALID_TEMPLATE', reason);
  }

  const starts: number[] = [];
  const text = raw.reduce((before, part, index) => {
    if (index) starts.push(before.length);
    return appendPart(index ? before + PLACEHOLDER : before, part);
  }, '');

  let script = '';
  let copied = 0;
  findPlaceholders(text, starts).forEach(({ start, crowded }, index) => {
    const value = formatOperand(values[index], (path) => ({
      ...placeOf(text, start),
      path: path || undefined,
    }));
    script += text.slice(copied, start) + (crowded && /^[\d$]/.test(value) ? `(${value})` : value);
    copied = start + PLACEHOLDER.length;
  });
  return script + text.slice(copied);
}
