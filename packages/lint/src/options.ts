import { nearestName, PSDataError } from '@psdata/text';
import { checkOptions, choice, depthLimit, excerpt, invalidOption } from '@psdata/text/internal';
import type { Files } from './files.js';
import { CHECK_CODES, type CheckCode } from './registry.js';
import type { Severity } from './rule.js';
import type { JsonSchema } from './schemas/json-schema.js';

export interface CheckOptions {
  /**
   * The file's path. It is copied to each diagnostic and helps to tell which reader loads the
   * file, but is not opened.
   * @defaultValue none
   */
  readonly file?: string | undefined;
  /**
   * Whether to apply the rules for module manifests.
   * @defaultValue decided from the keys and `file`
   */
  readonly manifest?: boolean | undefined;
  /**
   * Also find what stops the release of a module that imports.
   * @defaultValue false
   */
  readonly publish?: boolean | undefined;
  /**
   * The files around `file`, for the rules about a module's files and about translations.
   * `localFiles`, from `@psdata/lint/node`, reads the disk.
   * @defaultValue none, and those rules find nothing
   */
  readonly files?: Files | undefined;
  /**
   * A JSON Schema that the data must fit. It is prepared once, so pass a new object after a change.
   * @defaultValue none
   */
  readonly schema?: JsonSchema | undefined;
  /**
   * Turns rules off, or gives them another severity.
   * @defaultValue each rule's own
   */
  readonly rules?: Readonly<Partial<Record<CheckCode, Severity | 'off'>>> | undefined;
  /**
   * Whether `psdata-ignore` comments count.
   * @defaultValue true
   */
  readonly allowIgnoreComments?: boolean | undefined;
  /**
   * Give each finding a `frame`.
   * @defaultValue false
   */
  readonly frames?: boolean | undefined;
  /**
   * The encoding of bytes that have no BOM, as for the reader.
   * @defaultValue detected
   */
  readonly encoding?: string | undefined;
  /**
   * How many lists and tables may be inside one another. A deeper file is `NOT_CHECKED`.
   * @defaultValue 256
   */
  readonly maxDepth?: number | undefined;
  /**
   * The most bytes or characters to read. A larger file is `NOT_CHECKED`.
   * @defaultValue 128 MiB
   */
  readonly maxSize?: number | undefined;
}

export function validateOptions(options: CheckOptions): void {
  checkOptions(options);
  const { file, files, rules = {}, maxDepth } = options;
  depthLimit(maxDepth);
  if (file !== undefined && typeof file !== 'string') throw invalidOption('file', 'a string');
  for (const name of ['manifest', 'publish', 'allowIgnoreComments', 'frames'] as const) {
    if (options[name] !== undefined && typeof options[name] !== 'boolean')
      throw invalidOption(name, 'true or false');
  }
  if (files !== undefined && typeof (files as Partial<Files> | null)?.list !== 'function')
    throw invalidOption('files', 'an object with the methods list and read');
  if (Object(rules) !== rules) throw invalidOption('rules', 'an object');
  for (const [code, level] of Object.entries(rules)) {
    choice(`rules.${excerpt(code)}`, level, ['error', 'warning', 'off']);
    if (CHECK_CODES.includes(code as CheckCode)) continue;
    const nearest = nearestName(code, CHECK_CODES);
    const reason = `No rule has the code ${excerpt(code)}.${nearest ? ` Did you mean ${nearest}?` : ''}`;
    throw new PSDataError('INVALID_OPTION', reason);
  }
}
