import { ARRAY, OBJECT } from '@psdata/rules/internal';
import { GENERIC_LIST } from './names.js';
import { DESCRIPTORS } from './registry.js';
import { elementType, genericParts } from './type-names.js';

/** Whether a known type is a .NET struct, which cannot be `$null`. */
export function isValueType(type: string): boolean {
  return DESCRIPTORS.get(type)?.isStruct === true;
}

/** Whether every value of one type is already of the other. */
export function isAssignable(from: string, to: string): boolean {
  if (from === to || to === OBJECT) return true;
  const fromItem = elementType(from);
  if (!fromItem) return false;
  const toItem = elementType(to);
  // An array of a class is also an array of its base classes. That does not hold for structs.
  return toItem ? !isValueType(fromItem) && isAssignable(fromItem, toItem) : to === ARRAY;
}

/** The type of the items of an array type or a generic list. */
export function itemType(type: string): string | undefined {
  const generic = genericParts(type);
  return generic?.name === GENERIC_LIST ? generic.arguments[0] : elementType(type);
}
