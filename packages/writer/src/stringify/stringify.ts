import { keepShapes } from '@psdata/model/internal';
import { codeWarnings } from './code-as-text.js';
import { Layout } from './layout.js';
import { settingsOf, type StringifyOptions } from './options.js';

const blankLayout = (): Layout => new Layout(settingsOf(), '');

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
  keepShapes(blankLayout);
  const layout = new Layout(settingsOf(options), baseIndent);
  const text = layout.write(value);
  for (const warning of codeWarnings(layout.codeAsText)) options?.onWarning?.(warning);
  return text;
}
