import { CUSTOM_OBJECT, leafText, STRING } from '@psdata/rules/internal';
import { keyText } from '../../values/key-text.js';
import type { LeafValue, ListValue, Value } from '../../values/value.js';
import { DESCRIPTORS } from '../registry.js';
import { genericParts } from '../type-names.js';
import type { ConvertContext } from './context.js';
import { needsDotNet, requireKnown } from './faults.js';

function scalarText(value: LeafValue): string {
  const own = DESCRIPTORS.get(value.type)?.toText;
  const text = own ? own(value.value) : leafText(value);
  if (text === undefined) throw needsDotNet(value);
  return text;
}

/** A type's name as .NET prints it, which counts a generic type's arguments. */
function runtimeName(type: string): string {
  const [, base = type, ranks = ''] = /^(.*?)((?:\[\])*)$/.exec(type) ?? [];
  const generic = genericParts(base);
  if (!generic) return type;
  const { name, arguments: types } = generic;
  return `${name}\`${types.length}[${types.map(runtimeName).join()}]${ranks}`;
}

/** Inside a list or an object, a collection is not spelled out. */
function innerText(value: Value): string {
  requireKnown(value);
  if (value.kind === 'leaf') return scalarText(value);
  return value.type === CUSTOM_OBJECT ? '' : runtimeName(value.type);
}

/** Joins texts, and pays for each before the result is made. */
function joinTexts<T>(
  items: readonly T[],
  textOf: (item: T, index: number) => string,
  separator: string,
  context: ConvertContext,
): string {
  const texts = items.map((item, index) => {
    const text = textOf(item, index);
    context.spend?.(text.length + separator.length);
    return text;
  });
  return texts.join(separator);
}

export function joinItems(list: ListValue, separator: string, context: ConvertContext): string {
  return joinTexts(list.items, innerText, separator, context);
}

/** What `"$value"` gives. */
export function toText(value: Value, context: ConvertContext = {}): string {
  if (value.type === STRING) return (value as LeafValue).value as string;
  if (value.extra?.text !== undefined) return value.extra.text;
  requireKnown(value);
  if (value.kind === 'list') return joinItems(value, ' ', context);
  if (value.kind === 'leaf' || value.type !== CUSTOM_OBJECT || !value.keys.length)
    return innerText(value);
  const property = (key: Value, index: number): string =>
    `${keyText(key)}=${innerText(value.values[index] as Value)}`;
  return `@{${joinTexts(value.keys, property, '; ', context)}}`;
}
