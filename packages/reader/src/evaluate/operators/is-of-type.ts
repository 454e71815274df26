import {
  CUSTOM_OBJECT,
  ARRAY,
  elementType,
  isKnownType,
  NULL,
  OBJECT,
  PS_OBJECT,
  requireKnown,
  type Value,
} from '@psdata/model/internal';
import { PSDataError } from '@psdata/text';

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
