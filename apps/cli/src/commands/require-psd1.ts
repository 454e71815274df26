import { detectFormat, formatOfFile, type FormatName } from '@psdata/formats';
import { parse } from '@psdata/reader';
import { PSDataError } from '@psdata/text';

/** A lone number or string is both JSON and PowerShell, and the reader explains other JSON itself. */
function otherFormatByLooks(text: string): FormatName | undefined {
  const format = text.includes('@{') ? undefined : detectFormat(text);
  return format === 'json' || format === 'jsonl' ? undefined : format;
}

/** Bare `key = value` lines are valid syntax, so only reading them brings the error that explains them. */
function refuseStringData(text: string): void {
  try {
    parse(text, { languageMode: 'restricted' });
  } catch (error) {
    if (!(error instanceof PSDataError)) throw error;
    if (error.code === 'BARE_WORD' && /^.*=/.test(text.slice(error.offset))) throw error;
  }
}

/** The lines of YAML, INI or string data would parse as commands, and be changed as if they were. */
export function requirePsd1(path: string | undefined, text: string, verb: string): void {
  const format = formatOfFile(path) ?? otherFormatByLooks(text) ?? 'psd1';
  if (format === 'psd1' && !text.includes('@{')) refuseStringData(text);
  if (format === 'psd1' || (/^\s*[^#\s]/m.test(text) && detectFormat(text) === 'psd1')) return;
  const reason = `Only psd1 is ${verb}, and this is ${format.toUpperCase()}. Use psdata get to read it, or psdata convert to make psd1 of it.`;
  throw new PSDataError(format === 'json' ? 'JSON_INPUT' : 'INVALID_INPUT', reason);
}
