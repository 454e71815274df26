import {
  DistinctKeys,
  keyText,
  stringLeaf,
  withPath,
  type MapValue,
  type PathStep,
  type Value,
} from '@psdata/model/internal';
import { newlineText } from '@psdata/text/internal';
import type { LineWriteOptions } from '../options.js';
import { entriesOf } from '../shared/entries.js';
import { unsupported } from '../shared/errors.js';
import { checkEncodable, describeKind, plainText, plainTreeOf } from '../shared/plain-tree.js';
import { COMMENT_LIKE, parseLine } from './line.js';

function isSameLine(source: string, wanted: { name: string; text?: string }): boolean {
  const line = /[\r\n\0]|^\ufeff/.test(source) ? undefined : parseLine(source);
  return (
    line?.name === wanted.name && (line.kind === 'entry' ? line.text : undefined) === wanted.text
  );
}

/** INI has no escapes, so a line is good only if it reads back as what it is meant to say. */
function entryLine(
  name: string,
  value: Value,
  steps: readonly PathStep[],
  options: LineWriteOptions,
): string {
  if (value.kind !== 'leaf' || value.value === null) {
    throw unsupported(
      `INI cannot hold ${describeKind(value)} here: it has only sections of text values.`,
      steps,
    );
  }
  const text = typeof value.value === 'boolean' ? String(value.value) : plainText(value);
  checkEncodable(text, steps, options);
  if (!isSameLine(`${name}=`, { name, text: '' }))
    throw unsupported('INI cannot spell this key.', steps);
  const quoted = [`"${text}"`, `'${text}'`];
  const spellings = COMMENT_LIKE.test(text) ? [...quoted, text] : [text, ...quoted];
  const line = spellings
    .map((spelling) => `${name}=${spelling}`)
    .find((source) => isSameLine(source, { name, text }));
  if (line !== undefined) return line;
  throw unsupported('INI has no escapes for the line breaks, NUL or quotes in this text.', steps);
}

function checkedEntries(
  table: MapValue,
  steps: readonly PathStep[],
  options: LineWriteOptions,
): [string, Value][] {
  const distinct = new DistinctKeys();
  // In INI every key is text, whatever its type was.
  for (const key of table.keys) withPath(steps, () => distinct.add(stringLeaf(keyText(key)), key));
  const entries = entriesOf(table);
  for (const [name] of entries) checkEncodable(name, [...steps, name], options);
  return entries;
}

/** The values that are in no section have to come first. */
export function writeIni(data: unknown, options: LineWriteOptions): string {
  const newline = newlineText(options.newline);
  const root = plainTreeOf(data, options);
  if (root.kind !== 'map')
    throw unsupported(`INI holds a map, and this is ${describeKind(root)}.`, []);
  const loose: string[] = [];
  const blocks = [loose];
  for (const [name, value] of checkedEntries(root, [], options)) {
    if (value.kind !== 'map') loose.push(entryLine(name, value, [name], options));
    else if (!isSameLine(`[${name}]`, { name }))
      throw unsupported('INI cannot spell this section name.', [name]);
    else {
      const lines = checkedEntries(value, [name], options).map(([key, item]) =>
        entryLine(key, item, [name, key], options),
      );
      blocks.push([`[${name}]`, ...lines]);
    }
  }
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join(newline) + newline)
    .join(newline);
}
