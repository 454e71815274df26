import type { SyntaxTree } from '@psdata/syntax';
import { LineMap, PSDataError } from '@psdata/text';
import { checkOptions, depthLimit, withoutSecretAt } from '@psdata/text/internal';
import { SEVERITIES, type CheckCode, type Report, type Severity } from './codes.js';
import { loaderOf } from './loader.js';
import { checkManifest } from './manifest/check-manifest.js';
import { needsPowerShell7 } from './manifest/editions.js';
import { findFirstTable } from './rules/data-file.js';
import { checkMissingBom, readSource, type Source } from './rules/encoding.js';
import { checkFlattening } from './rules/flattening.js';
import { checkNumberKeys } from './rules/number-keys.js';
import { checkReaders } from './rules/readers.js';
import { checkSyntax } from './rules/syntax.js';
import { checkValues } from './rules/values.js';
import { checkVersions } from './rules/versions.js';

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

/** One finding of `check`. */
export interface Diagnostic {
  /** The `file` option, if it was given. */
  readonly file?: string;
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 code units. */
  readonly column: number;
  /** UTF-16 code units from the start of the text. */
  readonly offset: number;
  readonly severity: Severity;
  readonly code: CheckCode;
  /** What is wrong and what to do, on one line. */
  readonly message: string;
}

type Finding = Pick<Diagnostic, 'offset' | 'code' | 'message'>;

function validate({ file, manifest, maxDepth }: CheckOptions): void {
  depthLimit(maxDepth);
  if (file !== undefined && typeof file !== 'string') {
    throw new PSDataError('INVALID_OPTION', 'The option file must be a string.');
  }
  if (manifest !== undefined && typeof manifest !== 'boolean') {
    throw new PSDataError('INVALID_OPTION', 'The option manifest must be true or false.');
  }
}

function checkScript(
  source: Source,
  script: SyntaxTree,
  options: CheckOptions,
  report: Report,
): void {
  const table = findFirstTable(script);
  const loader = loaderOf(script, table, options);
  const limits = { maxDepth: options.maxDepth, maxSize: options.maxSize };

  const manifest =
    loader === 'manifest' ? checkManifest(script, options.file, limits, report) : undefined;
  const loadsInOld = !manifest || !needsPowerShell7(manifest);
  checkMissingBom(source, script, loadsInOld, report);
  checkNumberKeys(script, report);
  if (loadsInOld) checkVersions(script, report);
  checkFlattening(script, report);
  checkValues(script, checkReaders(script, table, loader, report), limits, report);
}

/**
 * Finds the faults of a data file, in the order of the text. It throws only for a wrong argument,
 * never for bad data. Pass bytes to have the encoding checked too.
 */
export function check(input: string | Uint8Array, options: CheckOptions = {}): Diagnostic[] {
  checkOptions(options);
  validate(options);
  const findings: Finding[] = [];
  const report: Report = (code, offset, message) => findings.push({ offset, code, message });

  const source = readSource(input, options, report);
  const script = source && checkSyntax(source.text, options.maxDepth, report);
  if (script) checkScript(source, script, options, report);

  const text = source?.text ?? '';
  const lines = new LineMap(text);
  return findings
    .sort((a, b) => a.offset - b.offset)
    .map(({ offset, code, message }) => ({
      ...(options.file === undefined ? {} : { file: options.file }),
      ...lines.positionAt(offset),
      offset,
      severity: SEVERITIES[code],
      code,
      message: withoutSecretAt(text, offset, message).problem,
    }));
}
