import { DOUBLE, INT32, STRING } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { choice, DEPTH_CEILING, depthError, withPlace } from '@psdata/text/internal';
import { BYTE_ARRAY, SECURE_STRING } from '../types/names.js';
import { TYPE_INFOS } from '../types/registry.js';
import { keyText } from '../values/key-text.js';
import { pathText, type PathStep } from '../values/path-text.js';
import type { LeafValue, ListValue, MapValue, Primitive, Value } from '../values/value.js';
import { SecureString } from './secure-string.js';

/** A plain JavaScript value, as the readers return it. */
export type PlainValue =
  | Primitive
  | Date
  | Uint8Array
  | PlainValue[]
  | Map<PlainValue, PlainValue>
  | { [key: string]: PlainValue };

export interface ToJSOptions {
  /**
   * What a hashtable becomes. A `Map` keeps the types of keys and the place of number-like ones.
   * @defaultValue `'object'`
   */
  readonly mapAs?: 'object' | 'map' | undefined;
}

export function leafToJS(leaf: Pick<LeafValue, 'type' | 'value'>): PlainValue {
  const { type, value } = leaf;
  // Most leaves are these, and a look-up for each would show in the time of `parse`.
  if (type === STRING || type === INT32 || type === DOUBLE) return value;
  // To the type checker it is an object with no keys.
  if (type === SECURE_STRING) return new SecureString(leaf as LeafValue) as object as PlainValue;
  const toJS = TYPE_INFOS.get(type)?.toJS;
  return toJS ? toJS(value) : value;
}

/** Plain assignment would take `__proto__` for the prototype, and fails on a frozen inherited name. */
export function setProperty(
  object: Record<string, PlainValue>,
  key: string,
  value: PlainValue,
): void {
  if (!(key in Object.prototype)) object[key] = value;
  else
    Object.defineProperty(object, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
}

/**
 * Shared values stay shared, so references cannot multiply and a cycle stays a cycle. Calls that
 * are given the same `shared` also share with one another.
 */
export function valueToJS(
  root: Value,
  { mapAs = 'object' }: ToJSOptions = {},
  shared = new WeakMap<Value, PlainValue>(),
): PlainValue {
  const asMap = choice('mapAs', mapAs, ['object', 'map']) === 'map';
  const steps: PathStep[] = [];

  function child(value: Value, step: PathStep): PlainValue {
    if (value.kind === 'leaf') return leafToJS(value);
    steps.push(step);
    const result = convert(value);
    steps.pop();
    return result;
  }

  function convertList(value: ListValue): PlainValue {
    if (value.type === BYTE_ARRAY)
      return Uint8Array.from(value.items, (item) => (item as LeafValue).value as number);
    const array: PlainValue[] = [];
    if (value.shared) shared.set(value, array);
    value.items.forEach((item, index) => array.push(child(item, index)));
    return array;
  }

  function convertMap(value: MapValue): PlainValue {
    const result = asMap ? new Map<PlainValue, PlainValue>() : ({} as Record<string, PlainValue>);
    if (value.shared) shared.set(value, result);
    value.keys.forEach((key, index) => {
      const name = keyText(key);
      const item = child(value.values[index] as Value, name);
      if (result instanceof Map) {
        const plainKey = child(key, name);
        if (result.has(plainKey)) throw collision(value, name);
        result.set(plainKey, item);
      } else {
        if (Object.hasOwn(result, name)) throw collision(value, name);
        setProperty(result, name, item);
      }
    });
    return result;
  }

  function collision({ keys }: MapValue, name: string): PSDataError {
    const plainKeys = keys.map((key) => (key.kind === 'leaf' ? leafToJS(key) : {}));
    const fitsMap = new Set(plainKeys).size === keys.length;
    const remedy = fitsMap
      ? "use mapAs: 'map'"
      : 'read the data as nodes, with parseNode or parseNodes';
    const reason = `Two keys would become one in JavaScript. To keep both, ${remedy}.`;
    return new PSDataError('DUPLICATE_KEY', reason, { path: pathText([...steps, name]) });
  }

  function convert(value: Value): PlainValue {
    if (value.kind === 'leaf') return leafToJS(value);
    const known = value.shared ? shared.get(value) : undefined;
    if (known) return known;
    // References can lead deeper than the text that was read. A reader may add a list around all.
    if (steps.length > DEPTH_CEILING)
      throw withPlace(depthError(DEPTH_CEILING), { path: pathText(steps) });
    return value.kind === 'list' ? convertList(value) : convertMap(value);
  }

  return convert(root);
}
