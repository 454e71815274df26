import type { ParseOptions } from '@psdata/reader';
import { withScriptRoot } from '@psdata/reader/internal';
import { PSDataError } from '@psdata/text';
import { checkInputSize, checkOptions, withPlace } from '@psdata/text/internal';
import { updateFile } from '@psdata/text/node';
import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseDocument } from '../document/document.js';
import type { PSDocument } from '../document/ps-document.js';

/**
 * Opens a file, lets `edit` change it, and saves it if it changed. Meanwhile no other psdata
 * process can change it. If `edit` throws, the file stays as it was. Returns what `edit` returns.
 */
export function editDataFile<T>(
  path: string | URL,
  edit: (document: PSDocument) => T,
  options: ParseOptions = {},
): T {
  checkOptions(options);
  if (typeof edit !== 'function')
    throw new PSDataError(
      'INVALID_OPTION',
      'editDataFile takes a function that edits the document.',
    );
  const file = typeof path === 'string' ? path : fileURLToPath(path);
  try {
    return updateFile(file, (save) => {
      checkInputSize(statSync(file).size, options);
      const reading = withScriptRoot(options, dirname(resolve(file)));
      const document = parseDocument(readFileSync(file), reading);
      const before = document.toString();
      const result = edit(document);
      if (result instanceof Promise) {
        const reason = 'editDataFile cannot wait for an async function. Await what you need first.';
        throw new PSDataError('INVALID_OPTION', reason);
      }
      if (document.toString() !== before) save(document.toBytes());
      return result;
    });
  } catch (error) {
    throw error instanceof PSDataError ? withPlace(error, { file }) : error;
  }
}
