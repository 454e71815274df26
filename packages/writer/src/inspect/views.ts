// One level of any value. Unlike the model's shapes, a view refuses nothing and reads a member only
// when it is asked for, so a huge collection or one bad getter does not spoil the rest.
import {
  applyToJSON,
  childrenOf,
  isNode,
  leaf,
  nodeOf,
  SECURE_STRING,
  shapeOf,
  valueOf,
  type LeafValue,
  type ListValue,
  type Value,
} from '@psdata/model/internal';
import { CUSTOM_OBJECT, HASHTABLE, OBJECT_ARRAY } from '@psdata/rules/internal';
import { marker } from './text.js';

export interface ShownCollection {
  readonly kind: 'collection';
  readonly type: string;
  readonly size: number;
  /** Set for a map that is an object with properties, and no dictionary. */
  readonly isObject?: boolean;
  /** A list has none. */
  readonly keyAt?: ((index: number) => unknown) | undefined;
  readonly memberAt: (index: number) => unknown;
}

/** A string is a note such as `<cycle>`, which is shown in place of the value. */
export type Shown = LeafValue | ShownCollection | string;

/** Turning an integer of more bits than this into digits takes seconds. */
const MAX_BITS = 100_000n;

function listView(size: number, items: ArrayLike<unknown>, type = OBJECT_ARRAY): ShownCollection {
  return { kind: 'collection', type, size, memberAt: (index) => items[index] };
}

function valueView(value: Value): Shown {
  if (value.type === SECURE_STRING) return marker('SecureString');
  if (value.kind === 'leaf') return value;
  const members = childrenOf(value);
  return {
    kind: 'collection',
    type: value.extra?.typeNames?.[0] ?? value.type,
    size: members.length,
    isObject: value.type === CUSTOM_OBJECT,
    keyAt: value.kind === 'map' ? (index) => nodeOf(value.keys[index] as Value) : undefined,
    memberAt: (index) => nodeOf(members[index] as Value),
  };
}

function binaryView(view: ArrayBufferView, limit: number): Shown {
  if (!('subarray' in view)) {
    const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
    return binaryView(bytes, limit);
  }
  const array = view as Uint8Array;
  const { items, type } = shapeOf(array.subarray(0, limit)) as ListValue;
  return listView(array.length, items.map(nodeOf), type);
}

function firstOf<Item>(items: Iterable<Item>, limit: number): Item[] {
  const first: Item[] = [];
  for (const item of items) if (first.push(item) >= limit) break;
  return first;
}

function mapView(map: ReadonlyMap<unknown, unknown>, limit: number): Shown {
  const entries = firstOf(map, limit);
  return {
    kind: 'collection',
    type: HASHTABLE,
    size: map.size,
    keyAt: (index) => entries[index]?.[0],
    memberAt: (index) => entries[index]?.[1],
  };
}

function propertiesView(object: object, keys: readonly string[]): Shown {
  return {
    kind: 'collection',
    type: HASHTABLE,
    size: keys.length,
    keyAt: (index) => keys[index],
    memberAt: (index) => Reflect.get(object, keys[index] as string) as unknown,
  };
}

function dateView(date: Date): Shown {
  if (Number.isNaN(date.getTime())) return marker('invalid date');
  return leaf('System.DateTime', date.toISOString().replace('Z', '0000Z'));
}

function objectView(object: object, limit: number): Shown {
  if (isNode(object)) return valueView(valueOf(object));
  if (Array.isArray(object)) return listView(object.length, object);
  if (ArrayBuffer.isView(object)) return binaryView(object, limit);
  const tag = Object.prototype.toString.call(object).slice(8, -1);
  switch (tag) {
    case 'String':
    case 'Number':
    case 'Boolean':
    case 'BigInt':
    case 'Symbol':
      return plainView(object.valueOf(), limit);
    case 'URL':
    case 'RegExp':
      return shapeOf(object) as LeafValue;
    case 'SecureString':
      return marker(tag);
    case 'Date':
      return dateView(object as Date);
    case 'ArrayBuffer':
    case 'SharedArrayBuffer':
      return binaryView(new Uint8Array(object as ArrayBuffer), limit);
    case 'Set':
      return listView((object as Set<unknown>).size, firstOf(object as Set<unknown>, limit));
    case 'Map':
      return mapView(object as Map<unknown, unknown>, limit);
    case 'Error':
      return propertiesView(object, [...new Set(['name', 'message', ...Object.keys(object)])]);
  }
  const keys = Object.keys(object);
  return tag === 'Object' || keys.length ? propertiesView(object, keys) : marker(tag);
}

function plainView(value: unknown, limit: number): Shown {
  if (typeof value === 'function') return marker(`function ${value.name}`.trim());
  if (typeof value === 'symbol') return marker(value.toString());
  if (value === undefined) return marker('undefined');
  if (typeof value === 'bigint' && (value < 0n ? -value : value) >> MAX_BITS)
    return marker('huge integer');
  if (typeof value === 'object' && value !== null) return objectView(value, limit);
  return shapeOf(value) as LeafValue;
}

/** No member past the first `limit` may be asked for. It throws whatever the value's own code does. */
export function viewOf(value: unknown, limit: number): Shown {
  return plainView(applyToJSON(value, ''), limit);
}

/** What is met again on a cycle. Each visit makes a new node, so a node goes by its value. */
export function identityOf(value: unknown): unknown {
  return isNode(value) ? valueOf(value) : value;
}
