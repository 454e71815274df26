import { check, type PSDocument } from '@psdata/editor';
import type { PSNode } from '@psdata/model';
import { PSDataError } from '@psdata/text';
import type { FormatOptions } from '../formats/format.js';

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

/** Call it before the edit. A string that replaces a string is taken to be meant. */
export function warnOfStringValue(
  document: PSDocument,
  path: string,
  text: string,
  { onWarning }: FormatOptions,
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
export function warnOfBrokenManifest(before: string, after: string, options: FormatOptions): void {
  if (!/\bModuleVersion\b/i.test(before)) return;
  const { path: file, maxDepth, maxSize, onWarning } = options;
  const errorsOf = (text: string): string[] =>
    check(text, { file, maxDepth, maxSize })
      .filter(({ code, severity }) => severity === 'error' && code.startsWith('MANIFEST_'))
      .map(({ message }) => message);
  const errors = errorsOf(after);
  const known = new Set(errors.length > 0 ? errorsOf(before) : []);
  for (const message of errors.filter((error) => !known.has(error)))
    onWarning({ message: `With this edit the module does not load. ${message}` });
}
