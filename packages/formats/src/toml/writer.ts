// Written here because smol-toml reorders number-like keys, drops nulls, and has no exact form for
// decimals or ticks.
import type { LeafValue, MapValue, PathStep, Value } from '@psdata/model/internal';
import { fitsInteger, INT64, isAscii, leafText } from '@psdata/rules/internal';
import { newlineText } from '@psdata/text/internal';
import type { LineWriteOptions } from '../options.js';
import { escapeCodePoints } from '../shared/ascii.js';
import { DATE_TYPES } from '../shared/dates.js';
import { entriesOf } from '../shared/entries.js';
import { unsupported } from '../shared/errors.js';
import { numberText } from '../shared/exact-numbers.js';
import { describeKind, plainTreeOf } from '../shared/plain-tree.js';

type Steps = readonly PathStep[];

/** An array that would make a longer line gets a line for each item. */
const LINE_WIDTH = 100;

function quote(text: string, steps: Steps, ascii: boolean): string {
  if (/\p{Cs}/u.test(text)) throw unsupported('TOML cannot hold half a surrogate pair.', steps);
  const escaped = JSON.stringify(text).replaceAll('\x7f', '\\u007f');
  if (ascii && !isAscii(text)) return escapeCodePoints(escaped);
  // Paths and patterns read better without doubled backslashes.
  return text.includes('\\') && !/['\p{Cc}]/u.test(text) ? `'${text}'` : escaped;
}

function writeKey(name: string, steps: Steps, ascii: boolean): string {
  return /^[\w-]+$/.test(name) ? name : quote(name, steps, ascii);
}

function writeLeaf(leaf: LeafValue, steps: Steps, ascii: boolean): string {
  if (leaf.value === null)
    throw unsupported('TOML has no null. Remove it, or use another format.', steps);
  if (typeof leaf.value === 'boolean') return String(leaf.value);
  if (DATE_TYPES.includes(leaf.type))
    return leafText(leaf).replace(/\.0{7}|0{1,6}(?<=\.\d{7})/, '');
  const number = numberText(leaf);
  if (number === undefined) return quote(leafText(leaf), steps, ascii);
  if (/^-?\d+$/.test(number) && !fitsInteger(BigInt(number), INT64))
    throw unsupported('An integer in TOML has at most 64 bits. Make it a string.', steps);
  return number.replace('Infinity', 'inf').replace('NaN', 'nan');
}

function writeInline(value: Value, steps: Steps, ascii: boolean): string {
  if (value.kind === 'leaf') return writeLeaf(value, steps, ascii);
  if (value.kind === 'list') return `[${writeItems(value.items, steps, ascii).join(', ')}]`;
  const pairs = entriesOf(value).map(([name, child]) => {
    const place = [...steps, name];
    return `${writeKey(name, place, ascii)} = ${writeInline(child, place, ascii)}`;
  });
  return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
}

function writeItems(items: readonly Value[], steps: Steps, ascii: boolean): string[] {
  return items.map((item, index) => writeInline(item, [...steps, index], ascii));
}

function writeEntry(key: string, value: Value, steps: Steps, ascii: boolean): string {
  const line = `${key} = ${writeInline(value, steps, ascii)}`;
  if (value.kind !== 'list' || line.length <= LINE_WIDTH) return line;
  const lines = writeItems(value.items, steps, ascii).map((item) => `  ${item},\n`);
  return `${key} = [\n${lines.join('')}]`;
}

/** Whether it is written under headers: a table, or an array of nothing but tables. */
function hasHeader(value: Value): boolean {
  if (value.kind !== 'list') return value.kind === 'map';
  return value.items.length > 0 && value.items.every(({ kind }) => kind === 'map');
}

/** The values of a table have to come before the tables inside it. */
export function writeToml(data: unknown, options: LineWriteOptions): string {
  const { ascii = false } = options;
  const newline = newlineText(options.newline);
  const root = plainTreeOf(data, options);
  if (root.kind !== 'map')
    throw unsupported(`TOML holds a map, and this is ${describeKind(root)}.`, []);
  const blocks: string[] = [];

  function writeTable(table: MapValue, keys: readonly string[], steps: Steps): void {
    const entries = entriesOf(table).map(([name, value]) => {
      const place = [...steps, name];
      return { key: writeKey(name, place, ascii), value, place };
    });
    const nested = entries.filter(({ value }) => hasHeader(value));
    const lines = entries
      .filter(({ value }) => !hasHeader(value))
      .map(({ key, value, place }) => writeEntry(key, value, place, ascii));
    const isImplied = keys.length === 0 || (lines.length === 0 && nested.length > 0);
    if (typeof steps.at(-1) === 'number') lines.unshift(`[[${keys.join('.')}]]`);
    else if (!isImplied) lines.unshift(`[${keys.join('.')}]`);
    if (lines.length > 0) blocks.push(`${lines.join('\n')}\n`);
    for (const { key, value, place } of nested) {
      if (value.kind !== 'list') writeTable(value as MapValue, [...keys, key], place);
      else
        value.items.forEach((item, index) =>
          writeTable(item as MapValue, [...keys, key], [...place, index]),
        );
    }
  }

  writeTable(root, [], []);
  return blocks.join('\n').replaceAll('\n', newline);
}
