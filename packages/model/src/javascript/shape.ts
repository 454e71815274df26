import {
  BIG_INTEGER,
  DOUBLE,
  fitsInteger,
  INT32,
  INT64,
  narrowInteger,
  SINGLE,
} from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { isNode, valueOf } from '../nodes/brand.js';
import { DATE_TIME } from '../types/descriptors/date-time.js';
import { BYTE } from '../types/descriptors/integers.js';
import { REGEX } from '../types/descriptors/regex.js';
import { URI } from '../types/descriptors/uri.js';
import { BYTE_ARRAY } from '../types/names.js';
import {
  booleanLeaf,
  leaf,
  list,
  NULL_LEAF,
  stringLeaf,
  type LeafValue,
  type Value,
} from '../values/value.js';
import { secureLeaf } from './secure-string.js';

/** One level of a JavaScript value: a finished value, or members that are still JavaScript. */
export type Shape =
  | Value
  | { readonly kind: 'items'; readonly items: readonly unknown[] }
  | {
      readonly kind: 'entries';
      readonly keys: readonly unknown[];
      readonly values: readonly unknown[];
    };

const ELEMENT_TYPES: Readonly<Record<string, string>> = {
  Int8Array: 'System.SByte',
  Int16Array: 'System.Int16',
  Uint16Array: 'System.UInt16',
  Int32Array: INT32,
  Uint32Array: 'System.UInt32',
  BigInt64Array: INT64,
  BigUint64Array: 'System.UInt64',
  Float16Array: SINGLE,
  Float32Array: SINGLE,
  Float64Array: DOUBLE,
};

/** The tag holds across realms, where `instanceof` does not. */
function tagOf(input: object): string {
  const text = Object.prototype.toString.call(input);
  // A new string for each plain object would show in the time of `stringify`.
  return text === '[object Object]' ? 'Object' : text.slice(8, -1);
}

function unsupported(what: string): PSDataError {
  return new PSDataError(
    'UNSUPPORTED_VALUE',
    `${what} has no form in PowerShell data. Leave it out or convert it.`,
  );
}

function numberLeaf(value: number): LeafValue {
  if (!Number.isSafeInteger(value) || Object.is(value, -0)) return leaf(DOUBLE, value);
  return leaf((value | 0) === value ? INT32 : INT64, value);
}

function bytesList(bytes: Uint8Array): Value {
  const leaves: LeafValue[] = [];
  return list(
    Array.from(bytes, (byte) => (leaves[byte] ??= leaf(BYTE, byte))),
    BYTE_ARRAY,
  );
}

function dateLeaf(date: Date): LeafValue {
  const year = date.getUTCFullYear();
  if (Number.isNaN(year)) throw unsupported('An invalid Date');
  if (year < 1 || year > 9999) throw unsupported('A date outside the years 1 to 9999');
  return leaf(DATE_TIME, date.toISOString().replace('Z', '0000Z'));
}

function viewList(view: ArrayBufferView): Value {
  const type = ELEMENT_TYPES[tagOf(view)];
  if (!type) return bytesList(new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
  const item = (value: number | bigint): Value =>
    leaf(type, typeof value === 'bigint' ? narrowInteger(value) : value);
  return list(Array.from(view as Int32Array | BigInt64Array, item), `${type}[]`);
}

function objectShape(input: object): Shape {
  if (Array.isArray(input)) return { kind: 'items', items: input };
  if (isNode(input)) return valueOf(input);
  if (ArrayBuffer.isView(input)) return viewList(input);
  const tag = tagOf(input);
  switch (tag) {
    case 'String':
    case 'Number':
    case 'Boolean':
    case 'BigInt':
    case 'Symbol':
      return shapeOf(input.valueOf());
    case 'Date':
      return dateLeaf(input as Date);
    case 'URL':
      return leaf(URI, (input as URL).href);
    case 'RegExp': {
      const { source, flags } = input as RegExp;
      const options = flags.replace(/[^ims]/g, '');
      return leaf(REGEX, options ? `(?${options})${source}` : source);
    }
    case 'ArrayBuffer':
    case 'SharedArrayBuffer':
      return bytesList(new Uint8Array(input as ArrayBuffer));
    case 'Set':
      return { kind: 'items', items: [...(input as Set<unknown>)] };
    case 'Map': {
      const entries = input as Map<unknown, unknown>;
      return { kind: 'entries', keys: [...entries.keys()], values: [...entries.values()] };
    }
    case 'Error': {
      const error = input as Error;
      return objectShape(Object.assign({ name: error.name, message: error.message }, error));
    }
  }
  const secret = tag === 'SecureString' && secureLeaf(input);
  if (secret) return secret;
  const keys = Object.keys(input);
  // A promise, an iterator or the like keeps its content out of sight, and `@{}` would be a lie.
  if (tag !== 'Object' && keys.length === 0) throw unsupported(`An object of the class ${tag}`);
  return { kind: 'entries', keys, values: Object.values(input) };
}

/** Says what a JavaScript value is in PowerShell. An error has no path yet: the caller adds it. */
export function shapeOf(input: unknown): Shape {
  switch (typeof input) {
    case 'string':
      return stringLeaf(input);
    case 'number':
      return numberLeaf(input);
    case 'boolean':
      return booleanLeaf(input);
    case 'bigint':
      return leaf(fitsInteger(input, INT64) ? INT64 : BIG_INTEGER, narrowInteger(input));
    case 'undefined':
      return NULL_LEAF;
    case 'object':
      return input === null ? NULL_LEAF : objectShape(input);
    default:
      throw unsupported(`A ${typeof input}`);
  }
}

/** Honours `toJSON`, except where we have a better form than the string or object that it gives. */
export function applyToJSON(input: unknown, key: string | number): unknown {
  if (typeof input !== 'object' || input === null) return input;
  const { toJSON } = input as { toJSON?: unknown };
  if (typeof toJSON !== 'function' || isNode(input) || ArrayBuffer.isView(input)) return input;
  return /^(Date|URL|SecureString)$/.test(tagOf(input)) ? input : toJSON.call(input, String(key));
}
