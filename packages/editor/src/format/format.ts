import { parseScript, type Script } from '@psdata/reader/internal';
import { PSDataError } from '@psdata/text';
import { checkOptions } from '@psdata/text/internal';
import { writeNode } from './nodes.js';
import { formatSettings, type FormatOptions, type FormatSettings } from './options.js';
import { Output } from './output.js';

function writeScript(script: Script, settings: FormatSettings): string {
  const output = new Output(script, settings);
  output.begin();
  if (script.paramBlock) output.copyTo(script.paramBlock.end);
  script.statements.forEach((statement, index) => {
    if (index || script.paramBlock) output.breakLine(0);
    writeNode(output, statement);
  });
  return output.finish();
}

/**
 * Whether PowerShell takes a comment for the start of a signature depends on the line end after it,
 * so a new line end can break a file. Such a result must not be returned.
 */
function verify(formatted: string, { maxDepth }: FormatSettings): void {
  try {
    parseScript(formatted, { maxDepth });
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    const reason = `The formatted text would not be valid at its line ${error.line ?? 1}. ${error.reason}`;
    throw new PSDataError(error.code, reason);
  }
}

/**
 * Normalises indentation and spacing. Comments, strings, numbers and script blocks stay as they are
 * written. Nothing is evaluated, so only a syntax error throws.
 */
export function format(text: string, options: FormatOptions = {}): string {
  checkOptions(options);
  if (typeof text !== 'string') {
    throw new PSDataError('INVALID_OPTION', 'The text to format must be a string.');
  }
  const settings = formatSettings(options);
  const script = parseScript(text, { maxDepth: settings.maxDepth });
  const formatted = writeScript(script, settings);
  if (formatted === text) return text;

  verify(formatted, settings);
  if (script.signature !== undefined) {
    options.onWarning?.({
      code: 'SIGNATURE_BROKEN',
      message: 'The file is signed, and formatting breaks its signature. Sign it again.',
    });
  }
  return formatted;
}
