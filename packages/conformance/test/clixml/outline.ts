// What Import-Clixml and psdata each make of a document, in one form that can be compared.
import { readFileSync } from 'node:fs';
import { cast, parseNodes, PSDataError } from '@psdata/clixml';
import { keyText, nodeOf, valueOf } from '@psdata/model/internal';
import { describeNode } from '../../src/describe-node.js';
import type { Question } from '../../src/judge.js';

export const document = (content) =>
  `<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">${content}</Objs>`;

export const script = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');

export function itemsOf(answer) {
  if (answer.error) throw new Error(`PowerShell failed: ${answer.error}`);
  return answer.value.items;
}

/** Each source is a document or the path of a file. */
export const importQuestion = (sources): Question => ({
  ask: 'script',
  text: script('outline.ps1'),
  args: sources,
});

/** Import-Clixml keeps the order of an ordered dictionary alone. */
function dictionary(isOrdered, entries) {
  const byKey = (a, b) => (JSON.stringify(a[0]) < JSON.stringify(b[0]) ? -1 : 1);
  return { isOrdered, entries: isOrdered ? entries : entries.toSorted(byKey) };
}

function theirContent(value) {
  if (value?.type !== 'System.Object[]') return value;
  const [{ text: container }, { items }] = value.items;
  if (!/Hashtable|Dictionary/.test(container)) return { container, items: items.map(theirs) };
  const entries = items.map((entry) => entry.items.map(theirs));
  return dictionary(container === 'OrderedDictionary', entries);
}

function theirs(outline) {
  if (!outline?.items) return outline?.text ?? null;
  const [names, text, value, properties] = outline.items;
  return {
    names: names.text,
    text: text?.text,
    content: theirContent(value),
    properties: properties.entries.map(([name, item]) => [name.text, theirs(item)]),
  };
}

/** One result for each source of the question: its objects, or `refused`. */
export function importedOutlines(answer) {
  return itemsOf(answer).map((result) => result.text ?? result.items.map(theirs));
}

function ourContent(value, outline) {
  const { derived, underlying, tag } = value.extra ?? {};
  if (derived || value.type.endsWith('.PSCustomObject')) return null;
  if (value.kind === 'leaf' || value.type === 'System.Byte[]') {
    // We keep the offset of a date, and Import-Clixml moves it to local time, as a cast does.
    const hasOffset = value.type === 'System.DateTime' && /[+-]\d\d:\d\d$/.test(value.value);
    return describeNode(hasOffset ? cast('datetime', value.value) : nodeOf(underlying ?? value));
  }
  if (value.kind === 'list') {
    const container = { STK: 'Stack', QUE: 'Queue' }[tag] ?? 'ArrayList';
    return { container, items: value.items.map(outline) };
  }
  const entries = value.keys.map((key, index) => [outline(key), outline(value.values[index])]);
  return dictionary(value.type.endsWith('.OrderedDictionary'), entries);
}

function ours(value, ancestors: unknown[] = []) {
  if (value.type === 'null') return null;
  if (ancestors.includes(value)) return 'cycle';
  const outline = (child) => ours(child, [...ancestors, value]);
  const { typeNames = [], text, properties, tag, metadata } = value.extra ?? {};
  const { keys = [], values = [] } = value.type.endsWith('.PSCustomObject')
    ? value
    : (properties ?? {});
  const entriesOf = (map) => map.keys.map((key, at) => [keyText(key), outline(map.values[at])]);
  return {
    names: tag === 'SBK' ? '' : typeNames.join('|'),
    text,
    content: ourContent(value, outline),
    properties: [...(metadata ? entriesOf(metadata) : []), ...entriesOf({ keys, values })],
  };
}

export function ourOutlines(input) {
  try {
    return parseNodes(input).map((node) => ours(valueOf(node)));
  } catch (error) {
    if (error instanceof PSDataError) return 'refused';
    throw error;
  }
}
