import type { SyntaxTree } from '@psdata/syntax';
import { createContext, type RuleContext } from './context/context.js';
import { diagnosticOf, type Diagnostic, type Finding } from './diagnostic.js';
import { validateOptions, type CheckOptions } from './options.js';
import { CHECK_CODES, RULES } from './registry.js';

function runRules(context: RuleContext): Finding[] {
  const found: Finding[] = [];
  for (const { code, severity: usual, check: run } of RULES) {
    run(context, (range, reason, { fix, severity = usual } = {}) =>
      found.push({ code, severity, range, reason, fix }),
    );
  }
  // A manifest's schema says much of what its rules say, in poorer words.
  const isBySchema = ({ code }: Finding): boolean => code === 'MANIFEST_SCHEMA';
  const taken = new Set(found.filter((one) => !isBySchema(one)).map(({ range }) => range.start));
  return found.filter((one) => !isBySchema(one) || !taken.has(one.range.start));
}

function ignoredByComment({ ignoreComments, lines }: RuleContext): (finding: Finding) => boolean {
  const ignored = new Set(
    ignoreComments.flatMap(({ line, codes }) =>
      codes.length ? codes.map(({ code }) => `${line} ${code}`) : `${line}`,
    ),
  );
  return ({ code, range }) => {
    if (!ignored.size) return false;
    const { line } = lines.positionAt(range.start);
    return ignored.has(`${line}`) || ignored.has(`${line} ${code}`);
  };
}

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
  const context = createContext(input, options, CHECK_CODES);
  const isIgnored = ignoredByComment(context);
  return runRules(context)
    .flatMap((finding) => {
      const severity = options.rules?.[finding.code] ?? finding.severity;
      if (severity === 'off' || isIgnored(finding)) return [];
      return diagnosticOf(context, { ...finding, severity }, options.frames ?? false);
    })
    .sort((a, b) => a.offset - b.offset);
}
