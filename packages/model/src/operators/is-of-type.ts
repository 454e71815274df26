import { ARRAY, CUSTOM_OBJECT, NULL, OBJECT, PS_OBJECT } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { requireKnown } from '../types/conversions/faults.js';
import { elementType, isKnownType } from '../types/type-names.js';
import type { Value } from '../values/value.js';

/** `value -is [type]`. */
export function isOfType(value: Value, type: string): boolean {
  if (value.type === NULL) return false;
  if (value.type === type || type === OBJECT) return true;
  requireKnown(value);
  if (!isKnownType(type))
    throw new PSDataError(
      'NOT_DATA',
      `Only .NET knows which values are of the type [${type}]. Write the result out instead.`,
    );
  // With a type literal, an array must be of exactly that type: a string[] is no object[].
  return type === PS_OBJECT
    ? value.type === CUSTOM_OBJECT
    : type === ARRAY && elementType(value.type) !== undefined;
}
