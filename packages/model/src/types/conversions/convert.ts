import {
  ARRAY,
  CUSTOM_OBJECT,
  HASHTABLE,
  NULL,
  OBJECT,
  OBJECT_ARRAY,
  ORDERED,
  PS_OBJECT,
  STRING,
} from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { leaf, list, map, stringLeaf, type MapValue, type Value } from '../../values/value.js';
import { CHAR } from '../descriptors/char.js';
import { ARRAY_LIST } from '../descriptors/containers.js';
import { GENERIC_DICTIONARY, GENERIC_LIST, NULLABLE, SECURE_STRING, UNRESOLVED } from '../names.js';
import { DESCRIPTORS } from '../registry.js';
import { elementType, genericParts, isKnownType } from '../type-names.js';
import { isAssignable, isValueType, itemType } from '../type-relations.js';
import { ITEM_COST, type ConvertContext } from './context.js';
import { toCustomObject } from './custom-object.js';
import { castError, requireKnown } from './faults.js';
import { isPrimitiveNumber } from './number-forms.js';
import { toScalar } from './scalar.js';
import { toText } from './text.js';

export function isDictionary(value: Value): value is MapValue {
  return value.kind === 'map' && value.type !== CUSTOM_OBJECT;
}

function charactersOf(text: string, context: ConvertContext): Value[] {
  context.spend?.(text.length * ITEM_COST);
  const leaves: Value[] = [];
  return text.split('').map((unit) => (leaves[unit.charCodeAt(0)] ??= leaf(CHAR, unit)));
}

function toList(value: Value, type: string, element: string, context: ConvertContext): Value {
  const { start, end } = value;
  if (value.type === STRING && element === CHAR)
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
      ? !source || (element === OBJECT && isValueType(source))
      : DESCRIPTORS.get(value.type)?.isConvertible;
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
  if (type === HASHTABLE || type === ORDERED) return map(keys, values, type, start, end);
  const name = genericParts(type)?.name;
  if (name !== GENERIC_LIST && name !== GENERIC_DICTIONARY) return undefined;
  if (keys.length)
    throw castError(table, type, 'PowerShell casts only an empty table to this type.');
  return name === GENERIC_LIST ? list([], type, start, end) : map([], [], type, start, end);
}

function toCollection(value: Value, type: string, context: ConvertContext): Value | undefined {
  if (type === ARRAY) return toList(value, OBJECT_ARRAY, OBJECT, context);
  if (type === ARRAY_LIST && value.kind === 'list') return toList(value, type, OBJECT, context);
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
  if (value.type === SECURE_STRING && /securestring$/i.test(type)) return value;
  const reason = `PowerShell casts nothing to [${type}]. Hand over a string, and call ConvertTo-SecureString on it in the script.`;
  throw new PSDataError('INVALID_CAST', reason);
}

/** PowerShell's cast. A type that we do not know becomes a label on the value. */
export function convert(value: Value, type: string, context: ConvertContext = {}): Value {
  if (isAssignable(value.type, type) || type === PS_OBJECT) return value;
  if (value.type === UNRESOLVED) requireKnown(value);
  if (value.type === NULL && type !== STRING && !isValueType(type)) return value;
  if (type === CUSTOM_OBJECT) return isDictionary(value) ? toCustomObject(value, context) : value;
  const generic = genericParts(type);
  if (generic?.name === NULLABLE) return convert(value, generic.arguments[0] as string, context);
  const collection = toCollection(value, type, context);
  if (collection) return collection;
  if (SECRET_TYPE.test(type)) return toSecret(value, type);
  if (!isKnownType(type)) return { ...value, type };
  requireKnown(value);
  return toScalar(value, type, context);
}
