import { isAscii } from '@psdata/rules/internal';
import { PSDataError, type Warning } from '@psdata/text';
import { checkOptions } from '@psdata/text/internal';
import { replaceFile } from '@psdata/text/node';
import { dataFileLimitWarning } from '../data-file/limits.js';
import type { StringifyOptions } from '../stringify/options.js';
import { stringify } from '../stringify/stringify.js';

export interface WriteDataFileOptions extends StringifyOptions {
  /**
   * Called when Import-PowerShellDataFile will need `-SkipLimitCheck` for the file, or the value is
   * not the table that it expects. Also called as for `stringify`.
   * @defaultValue none
   */
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

/**
 * Writes a value as a `.psd1` file, wholly or not at all: UTF-8 with a final newline, and with a
 * BOM exactly when the text is not ASCII. An existing file keeps its access rights and its hard
 * links, and a symbolic link is followed.
 */
export function writeDataFile(
  path: string | URL,
  value: unknown,
  options: WriteDataFileOptions = {},
): void {
  checkOptions(options);
  if (value === undefined) {
    const reason = 'The value is undefined, so the file is left alone. Give null for $null.';
    throw new PSDataError('UNSUPPORTED_VALUE', reason);
  }
  const { newline = '\n', onWarning } = options;
  const text = stringify(value, options);
  if (/\p{Cs}/u.test(text)) {
    const reason =
      'A script block holds half of a surrogate pair, which UTF-8 cannot store. Remove it.';
    throw new PSDataError('INVALID_ENCODING', reason);
  }
  // Without a BOM, 5.1 reads the ANSI code page, where some bytes of UTF-8 are quotes.
  const bom = isAscii(text) ? '' : '\ufeff';
  replaceFile(path, Buffer.from(bom + text + newline));
  // The rest concerns Import-PowerShellDataFile, which the dialect is not meant for.
  if (options.dialect) return;
  if (!/^(\[[^@]*\])?@\{/.test(text)) {
    const message =
      'The data is not a table. Import-PowerShellDataFile gives only the first table inside it, or fails. For that cmdlet, put the data under a key.';
    onWarning?.({ code: 'DATA_FILE_ROOT', message });
  }
  const warning = onWarning && dataFileLimitWarning(text);
  if (warning) onWarning(warning);
}
