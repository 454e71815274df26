import { check, type PSDocument } from '@psdata/editor';
import type { PSNode } from '@psdata/model';
import { PSDataError } from '@psdata/text';
import type { DataInputOptions } from '../flags/input-options.js';

/** What a VALUE looks like that was probably not meant as a string, and the flag that reads it. */
const LOOKS: readonly (readonly [RegExp, string])[] = [
  [/^(true|false|null)$/, '--json'],
  [/^(\$(true|false|null)|@\(.*\)|@\{.*\})$/is, '--expr'],
  [/^(\[\s*(["{[].*)?\]|\{\s*(".*)?\})$/s, '--json'],
];

function oldValues(document: PSDocument, path: string): PSNode[] {
  try {
    return document.select(path);
  } catch (error) {
    if (error instanceof PSDataError) return [];
    throw error;
  }
}

/**
 * Warns of a VALUE that is written as a string and looks like something else, unless it replaces a
 * string. It looks at the old value, so call it before the edit.
 */
export function warnOfStringValue(
  document: PSDocument,
  path: string,
  text: string,
  { onWarning }: DataInputOptions,
): void {
  const isNumber = /^-?\d+(\.\d+)?$/.test(text);
  const flag = isNumber ? '--json' : LOOKS.find(([pattern]) => pattern.test(text))?.[1];
  if (flag === undefined) return;
  const old = oldValues(document, path);
  const holds = (type: string) => (node: PSNode) =>
    node.kind === 'leaf' && typeof node.value === type;
  if (isNumber ? !old.some(holds('number')) : old.some(holds('string'))) return;
  onWarning({ message: `The value is written as a string. If it is not one, add ${flag}.` });
}

/** An edit is made as asked, but one that stops a module from loading must not pass in silence. */
export function warnOfBrokenManifest(
  before: string,
  after: string,
  options: DataInputOptions,
): void {
  if (!/\bModuleVersion\b/i.test(before)) return;
  const { file, maxDepth, maxSize, onWarning } = options;
  const errorsOf = (text: string): string[] =>
    check(text, { file, maxDepth, maxSize })
      .filter(({ code, severity }) => severity === 'error' && code.startsWith('MANIFEST_'))
      .map(({ message }) => message);
  const errors = errorsOf(after);
  const known = new Set(errors.length > 0 ? errorsOf(before) : []);
  for (const message of errors.filter((error) => !known.has(error)))
    onWarning({ message: `With this edit the module does not load. ${message}` });
}
