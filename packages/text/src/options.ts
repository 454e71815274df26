import { PSDataError } from './errors/error.js';

/**
 * A replacer, an encoding or a list in the place of the options must not be ignored. A number is
 * let through, because `texts.map(parse)` passes one.
 */
export function checkOptions(options: unknown): void {
  if (options === null || Array.isArray(options) || /^(string|function)$/.test(typeof options))
    throw new PSDataError('INVALID_OPTION', 'The options must be an object.');
}

export function invalidOption(name: string, rule: string): PSDataError {
  return new PSDataError('INVALID_OPTION', `The option ${name} must be ${rule}.`);
}

/** An option that takes one of a few words. A mistyped one must not pass for the default. */
export function choice<T extends string>(name: string, given: T, allowed: readonly T[]): T {
  if (allowed.includes(given)) return given;
  throw invalidOption(name, `one of ${allowed.map((word) => `'${word}'`).join(', ')}`);
}

/** An option that is a whole number, or `Infinity`. */
export function count(name: string, given: number, least = 0): number {
  if (given >= least && (Number.isInteger(given) || given === Infinity)) return given;
  throw invalidOption(name, `a whole number from ${least}`);
}

/** The option `indent` as text. It is written unquoted, so anything but white space would become code. */
export function indentText(indent: string | number): string {
  if (typeof indent === 'number' && count('indent', indent) <= 100) return ' '.repeat(indent);
  if (typeof indent === 'string' && /^[ \t]*$/.test(indent)) return indent;
  throw invalidOption('indent', 'spaces and tabs, or a count up to 100');
}

export function newlineText(newline = '\n'): string {
  if (['\n', '\r\n', '\r'].includes(newline)) return newline;
  throw invalidOption('newline', "'\\n', '\\r\\n' or '\\r'");
}
