import { convert, list, map, shortTypeName, type Value } from '@psdata/model/internal';
import { HASHTABLE, OBJECT_ARRAY, ORDERED } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import type { Container } from '../outline/members.js';
import { refusal } from '../refusal.js';
import { samePlainValue, sameValue } from '../same-value.js';
import type { EditContext } from './context.js';

function castInto(type: string, key: Value | undefined, value: Value): Value | undefined {
  if (type === HASHTABLE || type === ORDERED || type === OBJECT_ARRAY) return value;
  try {
    const whole = convert(key ? map([key], [value]) : list([value]), type);
    if (whole.kind === 'leaf') return undefined;
    return whole.kind === 'map' ? whole.values[0] : whole.items[0];
  } catch (error) {
    throw error instanceof PSDataError ? refusal(error.reason, error) : error;
  }
}

/** A new member's value as the casts around it leave it. They must not turn it into another value. */
export function underCasts(
  context: EditContext,
  container: Container | undefined,
  key: Value | undefined,
  written: Value,
): Value {
  if (!container) return written;
  const { holder } = container;
  const value = castInto(holder.value.type, key, written);
  if (!value || !(context.isTyped ? sameValue : samePlainValue)(written, value)) {
    const type = shortTypeName(holder.value.type);
    throw refusal(
      `The cast to [${type}] around it would change this value. Give one that fits the type.`,
    );
  }
  return holder.flattens === undefined
    ? value
    : underCasts(context, holder.container, undefined, value);
}
