import type { PlainValue } from '@psdata/model';
import { bareStringDataFault, parseScript } from '@psdata/syntax/internal';
import { errorAt, PSDataError } from '@psdata/text';
import { checkOptions, inputText } from '@psdata/text/internal';
import { dirname, join, resolve } from 'node:path';
import { checkRestricted } from '../evaluate/check-types.js';
import { settle, withScriptRoot, withVariables, type ParseOptions } from '../options.js';
import { parse } from '../parse.js';
import type { SchemaOptions } from '../schema/standard-schema.js';
import { cultureLineage, cultureVariables, systemCulture } from './cultures.js';
import { pathOf, readFileAs, statIfPresent } from './files.js';
import { optionAs } from './option-as.js';

export interface LocalizedDataOptions extends ParseOptions {
  /**
   * The culture to look for, such as `'de-AT'`.
   * @defaultValue the system's, and then `en-US`
   */
  readonly culture?: string | undefined;
}

const CULTURE_INFO = 'System.Globalization.CultureInfo';

/** The subfolders to try, in order. */
function culturesFor(culture: string | undefined): string[] {
  if (culture === undefined)
    return [...new Set([systemCulture(), 'en-US'].flatMap(cultureLineage))];
  return cultureLineage(optionAs(CULTURE_INFO, 'culture', culture, "a name such as 'de-AT'"));
}

function findFile(folder: string, fileName: string, culture: string | undefined): string {
  if (typeof fileName !== 'string' || !/^[^\\/]+$/.test(fileName))
    throw new PSDataError('INVALID_OPTION', 'The file name must be a name without a folder.');
  const name = `${fileName.replace(/\.[^.]*$/, '')}.psd1`;
  const cultures = culturesFor(culture);
  const files = [...cultures, ''].map((subfolder) => join(folder, subfolder, name));
  const file = files.find((path) => statIfPresent(path)?.isFile());
  if (file !== undefined) return file;
  const others = cultures.length ? `, or in its subfolders ${cultures.join(', ')}` : '';
  const error = new Error(`ENOENT: there is no ${name} in ${folder}${others}.`);
  throw Object.assign(error, { code: 'ENOENT', path: files.at(-1) });
}

function requireLocalizedLanguage(text: string, options: ParseOptions): void {
  // `parse` has better words for that fault.
  if (bareStringDataFault(text)) return;
  checkRestricted(parseScript(text, settle(options)).root, 'localized', (where, code, reason) => {
    throw errorAt(text, where.start, code, reason);
  });
}

/** Reads as Import-LocalizedData does, and gives what the schema makes of the value. */
export function readLocalizedData<T>(
  folder: string | URL,
  fileName: string,
  options: LocalizedDataOptions & SchemaOptions<T>,
): T;
/**
 * Reads the file that Import-LocalizedData would: the one in the subfolder of the culture, else of
 * the nearest parent culture, else in `folder` itself. What that cmdlet refuses in the file is an
 * error, unless `languageMode` is given. `T` is not checked.
 */
export function readLocalizedData<T = PlainValue>(
  folder: string | URL,
  fileName: string,
  options?: LocalizedDataOptions,
): T;
export function readLocalizedData(
  folder: string | URL,
  fileName: string,
  options: LocalizedDataOptions = {},
): unknown {
  checkOptions(options);
  const file = findFile(pathOf(folder), fileName, options.culture);
  const reading = withScriptRoot(
    withVariables(options, cultureVariables()),
    dirname(resolve(file)),
  );
  return readFileAs(file, options, (bytes) => {
    const text = inputText(bytes, options);
    if (options.languageMode === undefined) requireLocalizedLanguage(text, options);
    return parse(text, reading);
  });
}
