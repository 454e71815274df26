import {
  duplicateKeyError,
  keyIdentity,
  pathText,
  stringLeaf,
  type MapValue,
  type PathStep,
  type Value,
} from '@psdata/model/internal';
import { LineMap } from '@psdata/text';
import { errorAt, withPlace } from '@psdata/text/internal';
import { parse } from 'js-ini';
import type { FormatOptions } from './format.js';
import { entriesOf, MapBuilder } from './shared/entries.js';
import {
  checkEncodable,
  checkPlainTree,
  describeKind,
  plainText,
  unsupported,
} from './shared/plain-tree.js';

const COMMENT_LIKE = /\s[;#]/;

type Line =
  | {
      readonly kind: 'entry';
      readonly name: string;
      readonly text: string;
      readonly isQuoted: boolean;
    }
  | { readonly kind: 'section'; readonly name: string }
  | { readonly kind: 'blank' | 'invalid'; readonly name?: never };

/**
 * The library is given one line at a time, because the object that it builds for a whole file has
 * no line numbers, merges duplicates and reorders number-like keys.
 */
function parseLine(line: string): Line {
  let result: Line = { kind: 'blank' };
  const isHeader = /^\s*\[/.test(line);
  // The library only tells a section's name along with an entry.
  const source = isHeader ? `${line.replace(/\]\s*[;#].*/, ']')}\nkey=` : line;
  try {
    parse(source, {
      comment: [';', '#'],
      protoSymbol: true,
      keyMergeStrategy: () => undefined,
      autoTyping(text, section, name) {
        const isQuoted = /^("[^"]*"|'[^']*')$/.test(text);
        result = isHeader
          ? { kind: 'section', name: typeof section === 'symbol' ? '__proto__' : section }
          : { kind: 'entry', name, text: isQuoted ? text.slice(1, -1) : text, isQuoted };
        return text;
      },
    });
  } catch {
    return { kind: 'invalid' };
  }
  return (result as Line).name === '' ? { kind: 'invalid' } : result;
}

/** A map of the entries before the first section, and of the sections. Every value is a string. */
export function read(text: string, { onWarning }: FormatOptions): Value {
  const root = new MapBuilder(text, keyIdentity);
  let section = root;
  let commentLike: number | undefined;
  for (const { 0: source, index } of text.matchAll(/[^\r\n]+/g)) {
    const line = parseLine(source);
    if (line.kind === 'invalid') {
      const reason =
        'An INI line is a [section], a key=value pair, or a comment that starts with ; or #.';
      throw errorAt(text, index, 'INVALID_INPUT', reason);
    }
    if (line.kind === 'section') {
      section = new MapBuilder(text, keyIdentity);
      root.addKey(stringLeaf(line.name), index);
      root.values.push(section.build());
    } else if (line.kind === 'entry') {
      section.addKey(stringLeaf(line.name), index);
      section.values.push(stringLeaf(line.text));
      if (!line.isQuoted && COMMENT_LIKE.test(line.text)) commentLike ??= index;
    }
  }
  if (commentLike !== undefined) {
    const { line } = new LineMap(text).positionAt(commentLike);
    onWarning({
      message: `On line ${line}, what follows ; or # is part of the value, as it is for Windows. A comment needs a line of its own.`,
    });
  }
  return root.build();
}

function isSameLine(source: string, wanted: { name: string; text?: string }): boolean {
  const line = /[\r\n\0]|^\ufeff/.test(source) ? undefined : parseLine(source);
  return (
    line?.name === wanted.name && (line.kind === 'entry' ? line.text : undefined) === wanted.text
  );
}

/** INI has no escapes, so a line is good only if it reads back as what it is meant to say. */
function entryLine(name: string, value: Value, steps: readonly PathStep[]): string {
  if (value.kind !== 'leaf' || value.value === null) {
    throw unsupported(
      `INI cannot hold ${describeKind(value)} here: it has only sections of text values.`,
      steps,
    );
  }
  const text = typeof value.value === 'boolean' ? String(value.value) : plainText(value);
  checkEncodable(text, steps);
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

function checkedEntries(table: MapValue, steps: readonly PathStep[]): [string, Value][] {
  const seen = new Map<string, Value>();
  for (const key of table.keys) {
    const earlier = seen.get(keyIdentity(key));
    if (earlier) throw withPlace(duplicateKeyError(earlier, key), { path: pathText(steps) });
    seen.set(keyIdentity(key), key);
  }
  const entries = entriesOf(table);
  for (const [name] of entries) checkEncodable(name, steps);
  return entries;
}

/** The values that are in no section have to come first. */
export function write(root: Value, options: FormatOptions): string {
  const { newline = '\n' } = options;
  checkPlainTree(root, options);
  if (root.kind !== 'map')
    throw unsupported(`INI holds a map, and this is ${describeKind(root)}.`, []);
  const loose: string[] = [];
  const blocks = [loose];
  for (const [name, value] of checkedEntries(root, [])) {
    if (value.kind !== 'map') loose.push(entryLine(name, value, [name]));
    else if (!isSameLine(`[${name}]`, { name }))
      throw unsupported('INI cannot spell this section name.', [name]);
    else {
      const lines = checkedEntries(value, [name]).map(([key, item]) =>
        entryLine(key, item, [name, key]),
      );
      blocks.push([`[${name}]`, ...lines]);
    }
  }
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join(newline) + newline)
    .join(newline);
}
