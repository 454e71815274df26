import {
  decimalParts,
  foldCase,
  isIntegerType,
  isNumericType,
  leafText,
  SCRIPT_BLOCK,
} from '@psdata/rules/internal';
import { SECURE_STRING, UNRESOLVED } from '../types/names.js';
import type { LeafValue, ListValue, MapValue, Value } from '../values/value.js';
import { fieldOf, keyLabels } from './pairing.js';
import { hasItems } from './tree-of.js';

/** What makes two values equal. `DiffOptions` describes each. */
export interface Equality {
  readonly key?: string | undefined;
  readonly ignoreOrder?: boolean | undefined;
  readonly ignoreCase?: boolean | undefined;
  readonly types?: boolean | undefined;
}

/** Gives two values the same number if, and only if, they are equal. */
export type Fingerprint = (value: Value) => number;

/** One text for a number, whatever its type and its trailing zeros. */
function numberText(value: LeafValue): string {
  const text = leafText(value);
  if (!/\d/.test(text)) return text;
  const [coefficient, scale] = isIntegerType(value.type) ? [text, 0] : decimalParts(text);
  const digits = String(coefficient);
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return end === 0 ? '0' : `${digits.slice(0, end)}e${digits.length - end - scale}`;
}

export function createFingerprint(equality: Equality): Fingerprint {
  const { key, ignoreOrder, ignoreCase, types } = equality;
  const byDescription = new Map<string, number>();
  const byValue = new Map<Value, number>();

  function describeLeaf(value: LeafValue): string {
    const { type, value: held } = value;
    if (held === null || typeof held === 'boolean') return String(held);
    if (isNumericType(type)) return `number ${numberText(value)}`;
    if (type === SECURE_STRING) return `secret ${value.extra?.secret?.()}`;
    if (type === SCRIPT_BLOCK || type === UNRESOLVED) return `${type} ${held}`;
    return `text ${ignoreCase ? foldCase(String(held)) : held}`;
  }

  function describeList(value: ListValue): string {
    const inOrder: number[] = [];
    const anywhere: number[] = [];
    const mayMove = ignoreOrder && hasItems(value);
    for (const item of value.items)
      (mayMove || fieldOf(item, key) ? anywhere : inOrder).push(fingerprint(item));
    return `list ${inOrder.join()} ${anywhere.sort((a, b) => a - b).join()}`;
  }

  function describeMap(value: MapValue): string {
    const entries = keyLabels(value).map(
      (label, index) => `${numberOf(label)}=${fingerprint(value.values[index] as Value)}`,
    );
    return `map ${entries.sort().join()}`;
  }

  function numberOf(description: string): number {
    const known = byDescription.get(description);
    if (known !== undefined) return known;
    return byDescription.set(description, byDescription.size).size - 1;
  }

  function fingerprint(value: Value): number {
    const type = types ? `${value.type} ` : '';
    if (value.kind === 'leaf') return numberOf(type + describeLeaf(value));
    let number = byValue.get(value);
    if (number === undefined) {
      number = numberOf(type + (value.kind === 'list' ? describeList(value) : describeMap(value)));
      byValue.set(value, number);
    }
    return number;
  }

  return fingerprint;
}

/** Labels the maps of a list by what they have under `key`. Case is ignored, as `-eq` ignores it. */
export function createItemLabeler(key: string | undefined): (item: Value) => number | undefined {
  const fingerprint = createFingerprint({ ignoreCase: true });
  return (item) => {
    const field = fieldOf(item, key);
    return field && fingerprint(field);
  };
}
