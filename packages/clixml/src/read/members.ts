// The elements that hold other values. Each `<Obj>` inside one has its value already, from `ObjectReader`.
import {
  keyIdentity,
  list,
  map,
  showKey,
  stringLeaf,
  type LeafValue,
  type MapValue,
  type Value,
} from '@psdata/model/internal';
import { CUSTOM_OBJECT, NULL, OBJECT } from '@psdata/rules/internal';
import { unescapeText } from '../format/escapes.js';
import { MEMBER_SET, type Origin } from '../format/vocabulary.js';
import type { Element } from '../xml/elements.js';
import { childElements, elementText, fault, invalid, misplaced } from '../xml/faults.js';
import { dictionaryType, listType, type Lineage } from './lineage.js';
import { readSimpleValue } from './simple-values.js';

/** The names of an object's properties. Most objects have the same ones as an earlier object. */
interface PropertyNames {
  readonly written: readonly string[];
  readonly keys: readonly LeafValue[];
}

/** The latest lists of property names, by the first name in each. */
export type KnownNames = Map<string, PropertyNames[]>;

/** What is remembered must not grow with the document. */
const MAX_KNOWN = 1024;
/** Types such as files and folders start with the same property, and take turns. */
const MAX_LISTS_BY_NAME = 8;

export function readElement(element: Element): Value {
  const value = element.value ?? readSimpleValue(element);
  if (!value) throw misplaced(element, 'a value, such as <S>, <I32> or <Obj>');
  return value;
}

function namesOf(members: readonly Element[]): PropertyNames {
  const taken = new Set<string>();
  const keys = members.map(({ name, start }, index) => {
    if (!name) throw invalid(start, 'This property has no name. Give it the attribute N.');
    const key = stringLeaf(unescapeText(name));
    if (taken.add(keyIdentity(key)).size > index) return key;
    throw fault('DUPLICATE_KEY', start, `${showKey(key)} is here twice. Rename or remove one.`);
  });
  return { written: members.map(({ name = '' }) => name), keys };
}

function keysOf(members: readonly Element[], knownNames: KnownNames): readonly LeafValue[] {
  const first = members[0]?.name ?? '';
  const lists = knownNames.get(first) ?? [];
  for (const { written, keys } of lists) {
    if (written.length !== members.length) continue;
    if (written.every((name, index) => members[index]?.name === name)) return keys;
  }
  const names = namesOf(members);
  if (knownNames.size === MAX_KNOWN) knownNames.clear();
  knownNames.set(first, [names, ...lists].slice(0, MAX_LISTS_BY_NAME));
  return names.keys;
}

/** The member set `PSStandardMembers` holds no data: it tells PowerShell's formatter which properties to show. */
function isDisplayHint({ tag, name }: Element): boolean {
  return tag === 'MS' && name === 'PSStandardMembers';
}

export function readProperties(element: Element, knownNames: KnownNames): MapValue {
  let members = childElements(element);
  if (members.some(isDisplayHint)) members = members.filter((member) => !isDisplayHint(member));
  const values = members.map((member) => {
    if (member.tag !== 'MS') return readElement(member);
    const extra: Origin = { typeNames: [MEMBER_SET, OBJECT], tag: 'MS' };
    return { ...readProperties(member, knownNames), start: member.start, end: member.end, extra };
  });
  return map(keysOf(members, knownNames), values, CUSTOM_OBJECT);
}

export function readList(element: Element, lineage: Lineage | undefined): Value {
  const items = childElements(element).map(readElement);
  const value = list(items, listType(lineage, items));
  if (element.tag === 'LST') return value;
  const extra: Origin = { tag: element.tag };
  return { ...value, extra };
}

function entryPart(entry: Element, index: number, name: string): Element {
  const part = childElements(entry)[index];
  if (part && (part.name === name || part.name?.toLowerCase() === name.toLowerCase())) {
    return part;
  }
  const reason = `An entry holds an element with N="Key" and then one with N="Value". This one lacks its ${name}.`;
  throw invalid((part ?? entry).start, reason);
}

/** String keys by their text. Dictionaries repeat their keys, and one leaf can serve them all. */
export type KnownKeys = Map<string, LeafValue>;

function readKey(element: Element, known: KnownKeys): Value {
  if (element.tag !== 'S') return readElement(element);
  const text = elementText(element);
  let key = known.get(text);
  if (!key) {
    if (known.size === MAX_KNOWN) known.clear();
    known.set(text, (key = stringLeaf(unescapeText(text))));
  }
  return key;
}

/** Every entry is kept, as Import-Clixml keeps it: two objects can be exported as the same key. */
export function readDictionary(
  element: Element,
  lineage: Lineage | undefined,
  known: KnownKeys,
): Value {
  const entries = childElements(element);
  const keys = entries.map((entry) => {
    if (entry.tag !== 'En') throw misplaced(entry, '<En>');
    const surplus = entry.children?.[2];
    if (surplus) throw misplaced(surplus, '</En>');
    const key = readKey(entryPart(entry, 0, 'Key'), known);
    if (key.type === NULL && !key.extra)
      throw invalid(key.start, 'A key cannot be null. Remove the entry.');
    return key;
  });
  const values = entries.map((entry) => readElement(entryPart(entry, 1, 'Value')));
  return map(keys, values, dictionaryType(lineage, keys, values));
}
