import { stringDataEntries } from '@psdata/reader/internal';
import { foldCase, STRING } from '@psdata/rules/internal';
import type { Command, Literal, Statement } from '@psdata/syntax';
import { PSDataError } from '@psdata/text';
import { excerpt } from '@psdata/text/internal';
import type { Report } from '../codes.js';

/** The string in `ConvertFrom-StringData '...'` or `'...' | ConvertFrom-StringData`. */
function stringDataOf(statement: Statement): Literal | undefined {
  const piped = statement.kind === 'pipeline' && statement.commands.length === 1;
  const command = piped ? (statement.commands[0] as Command) : statement;
  if (command.kind !== 'command' || !/^ConvertFrom-StringData$/i.test(command.name))
    return undefined;
  const [only, ...others] = [...(piped ? [statement.input] : []), ...command.elements].filter(
    (element) => element.kind !== 'parameter' || !!element.argument || !/^s/i.test(element.name),
  );
  return only?.kind === 'literal' && only.type === STRING && !others.length ? only : undefined;
}

/**
 * Evaluation stops at the first faulty line, and this finds them all. Returns false if the statement
 * is anything but string data that stands in the text without escapes.
 */
export function checkStringData(text: string, statement: Statement, report: Report): boolean {
  const literal = stringDataOf(statement);
  if (!literal) return false;
  const data = literal.value as string;
  const found = text.slice(literal.start, literal.end).indexOf(data);
  if (found < 0) return false;

  const seen = new Set<string>();
  for (const { 0: line, index } of data.matchAll(/[^\n]+/g)) {
    const lineStart = literal.start + found + index;
    try {
      for (const { key, keyStart } of stringDataEntries(line)) {
        const message = `The key ${excerpt(key)} is already defined above. Keys ignore case; rename or remove one.`;
        if (seen.has(foldCase(key))) report('DUPLICATE_KEY', lineStart + keyStart, message);
        seen.add(foldCase(key));
      }
    } catch (error) {
      if (!(error instanceof PSDataError)) throw error;
      report('INVALID_VALUE', lineStart + (error.offset ?? 0), error.reason);
    }
  }
  return true;
}
