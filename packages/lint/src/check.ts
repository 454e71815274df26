import type { SyntaxTree } from '@psdata/syntax';
import { createContext } from './context/context.js';
import { diagnosticOf, type Diagnostic } from './diagnostic.js';
import { validateOptions, type CheckOptions } from './options.js';
import { RULES } from './registry.js';

/**
 * Finds the faults of a data file, in the order of the text. It throws only for a wrong argument,
 * never for bad data. Pass bytes to have the encoding checked too, or the result of `parseSyntax`
 * to save a parse.
 */
export function check(
  input: string | Uint8Array | SyntaxTree,
  options: CheckOptions = {},
): Diagnostic[] {
  validateOptions(options);
  const context = createContext(input, options);
  const found: Diagnostic[] = [];
  for (const rule of RULES)
    rule.check(context, (range, reason) => found.push(diagnosticOf(context, rule, range, reason)));
  return found.sort((a, b) => a.offset - b.offset);
}
