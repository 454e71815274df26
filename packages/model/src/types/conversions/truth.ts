import { STRING } from '@psdata/rules/internal';
import type { Value } from '../../values/value.js';
import { requireKnown } from './faults.js';
import { numericOf } from './numeric-of.js';

/** Whether `if` takes the value for true. */
export function isTruthy(value: Value): boolean {
  requireKnown(value);
  if (value.kind === 'map') return true;
  if (value.kind === 'list') {
    const [first] = value.items;
    if (!first || value.items.length > 1) return first !== undefined;
    return first.kind === 'list' ? first.items.length > 0 : isTruthy(first);
  }
  if (value.type === STRING) return value.value !== '';
  const number = numericOf(value);
  return !number || Number(number.value) !== 0;
}
