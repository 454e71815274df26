import { BOOLEAN, HASHTABLE, NULL, OBJECT_ARRAY, STRING } from '@psdata/rules/internal';

/**
 * What a leaf holds. An integer is a number when that is exact, else a bigint. Everything that
 * JavaScript has no exact primitive for is its round-trip text: a decimal its digits, a date .NET's
 * `o` format, a timespan the `c` format, an enum its name, a script block its code.
 */
export type Primitive = null | boolean | number | bigint | string;

/** What CLIXML and `PSTypeName` know about an object beyond its value. */
export interface Extra {
  /** Most derived first, without `Deserialized.`. */
  readonly typeNames?: readonly string[];
  /** Its `ToString()`. */
  readonly text?: string;
  /** The properties of an object that is itself a leaf, a list or a dictionary. */
  readonly properties?: MapValue;
  /** An enum's integer. */
  readonly underlying?: LeafValue;
  /** A SecureString's content. It is a function, so that printing the value does not show it. */
  readonly secret?: () => string;
}

interface Common {
  readonly type: string;
  /** Offsets in the text that it was read from, or -1. */
  readonly start: number;
  readonly end: number;
  readonly extra?: Extra;
  /** Set when a reference leads here: it may be reached many times, and from inside itself. */
  readonly shared?: boolean;
}

export interface LeafValue extends Common {
  readonly kind: 'leaf';
  readonly value: Primitive;
}

export interface ListValue extends Common {
  readonly kind: 'list';
  readonly items: readonly Value[];
}

export interface MapValue extends Common {
  readonly kind: 'map';
  readonly keys: readonly Value[];
  readonly values: readonly Value[];
}

/**
 * The data behind a `PSNode`. A value is immutable and knows no parent, so it can be shared; a
 * node is a view of a value at one place in a tree.
 */
export type Value = LeafValue | ListValue | MapValue;

export function leaf(type: string, value: Primitive, start = -1, end = -1): LeafValue {
  return { kind: 'leaf', type, start, end, value };
}

export function list(
  items: readonly Value[],
  type = OBJECT_ARRAY,
  start = -1,
  end = -1,
): ListValue {
  return { kind: 'list', type, start, end, items };
}

export function map(
  keys: readonly Value[],
  values: readonly Value[],
  type = HASHTABLE,
  start = -1,
  end = -1,
): MapValue {
  return { kind: 'map', type, start, end, keys, values };
}

export const NULL_LEAF: LeafValue = /* @__PURE__ */ leaf(NULL, null);

export function stringLeaf(text: string): LeafValue {
  return leaf(STRING, text);
}

export function booleanLeaf(value: boolean): LeafValue {
  return leaf(BOOLEAN, value);
}

export function childrenOf(value: ListValue | MapValue): readonly Value[] {
  return value.kind === 'list' ? value.items : value.values;
}

/** What a leaf holds, if it is of this type, which must be one that holds text. */
export function heldText(value: Value | undefined, type = STRING): string | undefined {
  return value?.kind === 'leaf' && value.type === type ? (value.value as string) : undefined;
}
