import { write, type WriteOptions } from '@psdata/formats';
import type { PSNode } from '@psdata/model';
import { replaceFile, updateFile } from '@psdata/text/node';
import { writeDataFile } from '@psdata/writer/node';
import { statSync } from 'node:fs';
import type { Flags } from '../flags/flags.js';
import { accessFile, Failure } from '../terminal/failures.js';
import { readFile, type InputFile } from './input-file.js';

export function saveConverted(path: string, data: PSNode, options: WriteOptions): void {
  accessFile('write', path, () => {
    if (options.format === 'psd1') {
      writeDataFile(path, data, options);
      return;
    }
    const text = write(data, { ...options, file: path });
    // Without a BOM, Excel and Windows PowerShell take UTF-8 for the system's code page.
    const needsBom = options.format === 'csv' || options.format === 'variables';
    const bom = needsBom && /[^\0-\x7f]/.test(text) ? '\ufeff' : '';
    replaceFile(path, Buffer.from(bom + text));
  });
}

/**
 * Reads a file and saves the bytes that `change` gives, with no other psdata process in between.
 * One that would stay the same is left alone, so that its time does not start builds.
 */
export function changeInPlace<Result extends { readonly bytes: Uint8Array }>(
  path: string,
  flags: Flags,
  change: (input: InputFile) => Result,
): Result {
  return accessFile('read', path, () =>
    updateFile(path, (save) => {
      const input = readFile(path, flags);
      const result = change(input);
      if (Buffer.compare(input.bytes, result.bytes) === 0) return result;
      accessFile('write', path, () => {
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
