// What an element with children stands for. Its type alone does not tell, and may be left out.
import {
  keyKindError,
  list,
  map,
  NULL_LEAF,
  runtimeKey,
  showKey,
  stringLeaf,
  TYPE_INFOS,
  type Value,
} from '@psdata/model/internal';
import { CUSTOM_OBJECT, leafText } from '@psdata/rules/internal';
import { castString } from '../format/primitives.js';
import { derivedLeaf } from '../read/derived-leaves.js';
import { dictionaryType, listType, type Lineage } from '../read/lineage.js';
import { fault, invalid } from '../xml/faults.js';

/** What the name of a type says of its values: that they are dictionaries, or lists. */
export function kindOfType(type: string): 'map' | 'list' | undefined {
  if (type.endsWith('[]')) return 'list';
  if (/^[\w.]*(Hashtable|Dictionary|SortedList)(`|$)/.test(type)) return 'map';
  return /^System\.Collections\.(?![\w.]*(Entry|KeyValuePair))/.test(type) ? 'list' : undefined;
}

/** An element that has been read. */
export interface Member {
  readonly name: string | undefined;
  readonly start: number;
  readonly value: Value;
}

function valueIn({ value }: Member): Value {
  return value;
}

/** `places` are the elements that the keys come from. */
function checkKeys(keys: readonly Value[], places: readonly Member[]): void {
  const seen = new Set<string>();
  keys.forEach((key, index) => {
    const { start } = places[index] as Member;
    if (key.kind !== 'leaf' || key.value === null)
      throw fault('INVALID_KEY', start, keyKindError());
    if (seen.size < seen.add(runtimeKey(key)).size) return;
    const reason = `${showKey(key)} is here twice. Rename or remove one.`;
    throw fault('DUPLICATE_KEY', start, reason);
  });
}

/** Keeps the file's type where the value could not take it. */
function labelled(value: Value, lineage: Lineage | undefined): Value {
  return lineage && lineage.names[0] !== value.type ? { ...value, extra: lineage.extra } : value;
}

function readDictionary(children: readonly Member[], lineage: Lineage | undefined): Value {
  const places = children.filter(({ name }) => name === 'Key');
  const keys = places.map(valueIn);
  const values = children.filter(({ name }) => name === 'Value').map(valueIn);
  checkKeys(keys, places);
  return labelled(map(keys, values, dictionaryType(lineage, keys, values)), lineage);
}

function readObject(children: readonly Member[], lineage: Lineage | undefined): Value {
  const nameless = children.find(({ name }) => name === undefined);
  if (nameless) throw invalid(nameless.start, 'This property has no Name, unlike those beside it.');
  const keys = children.map(({ name = '' }) => stringLeaf(name));
  checkKeys(keys, children);
  const object = map(keys, children.map(valueIn), CUSTOM_OBJECT);
  const [type] = lineage?.names ?? [];
  const [first] = object.values;
  if (type && children.length === 1 && children[0]?.name === 'value__' && first?.kind === 'leaf') {
    // An enum has only its number. The names of most are not known here.
    const member = TYPE_INFOS.get(type)?.members && castString(leafText(first), type);
    return member ?? labelled(first, lineage);
  }
  // Some types, such as DateTimeOffset, are spelled out as their properties.
  const isDerived = type !== undefined && /^System\.(Date|TimeOnly)/.test(type);
  return (isDerived ? derivedLeaf(lineage, '', object) : undefined) ?? labelled(object, lineage);
}

/** The value of an element that has these children. */
export function readCollection(children: readonly Member[], lineage: Lineage | undefined): Value {
  const [type] = lineage?.names ?? [];
  if (children.every(({ name }) => name === undefined)) {
    const items = children.map(valueIn);
    return labelled(list(items, listType(lineage, items)), lineage);
  }
  const alternates =
    children.length % 2 === 0 &&
    children.every(({ name }, index) => name === (index % 2 ? 'Value' : 'Key'));
  // A single pair may also be an object with these two properties.
  const isDictionary = alternates && (children.length > 2 || !type || kindOfType(type) === 'map');
  return isDictionary ? readDictionary(children, lineage) : readObject(children, lineage);
}

/** The value of `<Property />`. A property that is null has the type that it is declared with. */
export function readEmpty(lineage: Lineage | undefined): Value {
  const [type = ''] = lineage?.names ?? [];
  if (kindOfType(type) === 'map') return readDictionary([], lineage);
  if (kindOfType(type) === 'list') return readCollection([], lineage);
  return type === CUSTOM_OBJECT ? map([], [], CUSTOM_OBJECT) : NULL_LEAF;
}
