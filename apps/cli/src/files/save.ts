import { replaceFile, updateFile } from '@psdata/text/node';
import { writeDataText } from '@psdata/writer/internal/node';
import { statSync } from 'node:fs';
import type { FormatName, FormatOptions } from '../formats/format.js';
import { Failure, withFile } from '../terminal/failures.js';
import { readFile, type Source, type SourceLimits } from './source.js';

export function saveConverted(
  path: string,
  text: string,
  format: FormatName,
  options: FormatOptions,
): void {
  withFile('write', path, () => {
    if (format === 'psd1') {
      writeDataText(path, text, options);
      return;
    }
    // Without a BOM, Excel takes UTF-8 for the system's code page.
    const bom = format === 'csv' && /[^\0-\x7f]/.test(text) ? '\ufeff' : '';
    replaceFile(path, Buffer.from(bom + text));
  });
}

/**
 * Reads a file and saves the bytes that `change` gives, with no other psdata process in between.
 * One that would stay the same is left alone, so that its time does not start builds.
 */
export function changeInPlace<Result extends { readonly bytes: Uint8Array }>(
  path: string,
  limits: SourceLimits,
  change: (source: Source) => Result,
): Result {
  return withFile('read', path, () =>
    updateFile(path, (save) => {
      const source = readFile(path, limits);
      const result = change(source);
      if (Buffer.compare(source.bytes, result.bytes) === 0) return result;
      withFile('write', path, () => {
        // Nobody would read what is written back into a pipe.
        if (!statSync(path).isFile())
          throw new Failure(
            `Cannot write ${path}: it is a pipe or a device. Give - for standard input.`,
          );
        save(result.bytes);
      });
      return result;
    }),
  );
}
