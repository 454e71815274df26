import { formatOfContent, formatOfFile, type FormatName } from '@psdata/formats';
import { bareStringDataFault } from '@psdata/syntax/internal';
import { errorAt } from '@psdata/text/internal';
import { PSDataError } from '@psdata/text';

/** A lone number or string is both JSON and PowerShell, and the reader explains other JSON itself. */
function otherFormatByLooks(text: string): FormatName | undefined {
  const format = text.includes('@{') ? undefined : formatOfContent(text);
  return format === 'json' || format === 'jsonl' ? undefined : format;
}

/** The lines of YAML, INI or string data would parse as commands, and be changed as if they were. */
export function requirePsd1(path: string | undefined, text: string, verb: string): void {
  const format = formatOfFile(path) ?? otherFormatByLooks(text) ?? 'psd1';
  const stringData = format === 'psd1' && bareStringDataFault(text);
  if (stringData) throw errorAt(text, stringData.start, stringData.code, stringData.reason);
  if (format === 'psd1' || (/^\s*[^#\s]/m.test(text) && formatOfContent(text) === 'psd1')) return;
  const reason = `Only psd1 is ${verb}, and this is ${format.toUpperCase()}. Use psdata get to read it, or psdata convert to make psd1 of it.`;
  throw new PSDataError(format === 'json' ? 'JSON_INPUT' : 'INVALID_INPUT', reason);
}
