import { keepShapes } from '@psdata/text/internal';
import { codeWarnings } from './code-as-text.js';
import { ValueWriter } from './value-writer.js';
import { settingsOf, type StringifyOptions } from './options.js';

const blankWriter = (): ValueWriter => new ValueWriter(settingsOf(), '');

/**
 * The PowerShell expression for a value, with no final newline. It means the same in Windows
 * PowerShell 5.1 and PowerShell 7. A value with no faithful spelling is an error that names its path.
 */
export function stringify(value: unknown, options?: StringifyOptions): string {
  return stringifyIndented(value, '', options);
}

/**
 * As `stringify`, for text that goes into a line indented by `baseIndent`. Each later line of
 * layout starts with it; the first line, here-strings and script blocks do not.
 */
export function stringifyIndented(
  value: unknown,
  baseIndent: string,
  options?: StringifyOptions,
): string {
  keepShapes(blankWriter);
  const writer = new ValueWriter(settingsOf(options), baseIndent);
  const text = writer.write(value);
  for (const warning of codeWarnings(writer.codeAsText)) options?.onWarning?.(warning);
  return text;
}
