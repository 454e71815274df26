import { PSDataError } from './errors/error.js';

/**
 * A replacer, an encoding or a list in the place of the options must not be ignored. A number is
 * let through, because `texts.map(parse)` passes one.
 */
export function checkOptions(options: unknown): void {
  if (options === null || Array.isArray(options) || /^(string|function)$/.test(typeof options))
    throw new PSDataError('INVALID_OPTION', 'The options must be an object.');
}

/** An option that takes one of a few words. A mistyped one must not pass for the default. */
export function choice<T extends string>(name: string, given: T, allowed: readonly T[]): T {
  if (allowed.includes(given)) return given;
  const listed = allowed.map((word) => `'${word}'`).join(', ');
  throw new PSDataError('INVALID_OPTION', `The option ${name} must be one of ${listed}.`);
}

/** An option that is a whole number, or `Infinity`. */
export function count(name: string, given: number, least = 0): number {
  if (given >= least && (Number.isInteger(given) || given === Infinity)) return given;
  throw new PSDataError(
    'INVALID_OPTION',
    `The option ${name} must be a whole number from ${least}.`,
  );
}
