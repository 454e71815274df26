import { INT32, isNumericType, NULL } from '@psdata/rules/internal';
import type { LeafValue } from '../../values/value.js';
import { DESCRIPTORS } from '../registry.js';
import type { Numeric } from './number-forms.js';

/** The number that a leaf counts as. `$null`, a boolean, a character and a known enum have one too. */
export function numericOf(value: LeafValue): Numeric | undefined {
  const { type } = value;
  if (isNumericType(type)) return value;
  const number = type === NULL ? 0 : DESCRIPTORS.get(type)?.toNumber?.(value.value);
  return number === undefined ? undefined : { type: INT32, value: number };
}
