import { PSDataError } from '@psdata/text';
import { leaf, list, map, stringLeaf, type MapValue, type Value } from '../../values/value.js';
import { enumMembers } from '../known-enums.js';
import * as names from '../names.js';
import { elementType, genericParts, isKnownType } from '../type-names.js';
import { isAssignable, isValueType, itemType } from '../type-relations.js';
import { ITEM_COST, type ConvertContext } from './context.js';
import { toCustomObject } from './custom-object.js';
import { castError, requireKnown } from './faults.js';
import { isPrimitiveNumber } from './numbers.js';
import { toScalar } from './scalar.js';
import { toText } from './text.js';

export function isDictionary(value: Value): value is MapValue {
  return value.kind === 'map' && value.type !== names.CUSTOM_OBJECT;
}

function charactersOf(text: string, context: ConvertContext): Value[] {
  context.spend?.(text.length * ITEM_COST);
  const leaves: Value[] = [];
  return text.split('').map((unit) => (leaves[unit.charCodeAt(0)] ??= leaf(names.CHAR, unit)));
}

function toList(value: Value, type: string, element: string, context: ConvertContext): Value {
  const { start, end } = value;
  if (value.type === names.STRING && element === names.CHAR)
    return list(charactersOf(toText(value), context), type, start, end);
  const items = value.kind === 'list' ? value.items : [value];
  context.spend?.(items.length * ITEM_COST);
  return list(
    items.map((item) => convert(item, element, context)),
    type,
    start,
    end,
  );
}

/**
 * PowerShell makes a generic list from an array or from one item. From the rest it gets surprises,
 * such as an empty list with a character's code for its capacity, and those are refused.
 */
function toGenericList(
  value: Value,
  type: string,
  element: string,
  context: ConvertContext,
): Value {
  const source = elementType(value.type);
  const isSurprise =
    value.kind === 'list'
      ? !source || (element === names.OBJECT && isValueType(source))
      : [names.BOOLEAN, names.CHAR, names.DATE_TIME].includes(value.type) ||
        enumMembers(value.type);
  if (isSurprise) throw castError(value, type, 'Put it in @( ) first.');
  return toList(
    isPrimitiveNumber(value.type) ? stringLeaf(toText(value)) : value,
    type,
    element,
    context,
  );
}

/** To a generic class, a table is a list of properties to set on a new, empty object. */
function fromDictionary(table: MapValue, type: string): Value | undefined {
  const { keys, values, start, end } = table;
  if (type === names.HASHTABLE || type === names.ORDERED)
    return map(keys, values, type, start, end);
  const name = genericParts(type)?.name;
  if (name !== names.GENERIC_LIST && name !== names.GENERIC_DICTIONARY) return undefined;
  if (keys.length)
    throw castError(table, type, 'PowerShell casts only an empty table to this type.');
  return name === names.GENERIC_LIST ? list([], type, start, end) : map([], [], type, start, end);
}

function toCollection(value: Value, type: string, context: ConvertContext): Value | undefined {
  if (type === names.ARRAY) return toList(value, names.OBJECT_ARRAY, names.OBJECT, context);
  if (type === names.ARRAY_LIST && value.kind === 'list')
    return toList(value, type, names.OBJECT, context);
  const table = isDictionary(value) && fromDictionary(value, type);
  if (table) return table;
  const element = itemType(type);
  if (!element) return undefined;
  return (elementType(type) ? toList : toGenericList)(value, type, element, context);
}

const SECRET_TYPE =
  /^((System\.)?(Security\.SecureString|Management\.Automation\.PSCredential)|securestring|pscredential)$/i;

/** No cast makes a SecureString or a credential. The value is a password, so it is not shown. */
function toSecret(value: Value, type: string): Value {
  if (value.type === names.SECURE_STRING && /securestring$/i.test(type)) return value;
  const reason = `PowerShell casts nothing to [${type}]. Hand over a string, and call ConvertTo-SecureString on it in the script.`;
  throw new PSDataError('INVALID_CAST', reason);
}

/** PowerShell's cast. A type that we do not know becomes a label on the value. */
export function convert(value: Value, type: string, context: ConvertContext = {}): Value {
  if (isAssignable(value.type, type) || type === names.PS_OBJECT) return value;
  if (value.type === names.UNRESOLVED) requireKnown(value);
  if (value.type === names.NULL && type !== names.STRING && !isValueType(type)) return value;
  if (type === names.CUSTOM_OBJECT)
    return isDictionary(value) ? toCustomObject(value, context) : value;
  const generic = genericParts(type);
  if (generic?.name === names.NULLABLE)
    return convert(value, generic.arguments[0] as string, context);
  const collection = toCollection(value, type, context);
  if (collection) return collection;
  if (SECRET_TYPE.test(type)) return toSecret(value, type);
  if (!isKnownType(type)) return { ...value, type };
  requireKnown(value);
  return toScalar(value, type, context);
}
