import { write, type FormatName, type WriteOptions } from '@psdata/formats';
import type { PSNode } from '@psdata/model';
import { replaceFile, Spool, updateFile } from '@psdata/text/node';
import { writeDataFile } from '@psdata/writer/node';
import { realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Flags } from '../flags/flags.js';
import { accessFile, Failure } from '../terminal/failures.js';
import { readFile, type InputFile } from './input-file.js';
import { checkOutputName } from './windows-paths.js';

/** Without a BOM, Excel and Windows PowerShell take UTF-8 for the system's code page. */
function needsBom(text: string, format: FormatName | undefined): boolean {
  return (format === 'csv' || format === 'variables') && /[^\0-\x7f]/.test(text);
}

export function saveConverted(path: string, data: PSNode, options: WriteOptions): void {
  checkOutputName(path);
  accessFile('write', path, () => {
    if (options.format === 'psd1') {
      writeDataFile(path, data, options);
      return;
    }
    const text = write(data, { ...options, file: path });
    replaceFile(path, Buffer.from(needsBom(text, options.format) ? `\ufeff${text}` : text));
  });
}

/** The disk that is to hold a file has room for it, while the folder for temporary files may be memory. */
function spoolFolder(path: string): string | undefined {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (!existing) return dirname(path);
  return existing.isFile() ? dirname(realpathSync(path)) : undefined;
}

/** Saves an output that comes in pieces. The file is not touched until the last has come. */
export async function savePieces(
  path: string,
  pieces: AsyncIterable<string>,
  format: FormatName,
): Promise<void> {
  checkOutputName(path);
  const spool = new Spool(accessFile('write', path, () => spoolFolder(path)));
  try {
    let hasBom = false;
    for await (const text of pieces) {
      hasBom ||= needsBom(text, format);
      accessFile('write', path, () => spool.append(Buffer.from(text)));
    }
    if (hasBom) spool.prepend(Buffer.from('\ufeff'));
    accessFile('write', path, () => replaceFile(path, spool));
  } finally {
    spool.close();
  }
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
