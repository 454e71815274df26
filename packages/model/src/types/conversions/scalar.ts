import { BOOLEAN, INTEGER_TYPES, STRING } from '@psdata/rules/internal';
import { leaf, type LeafValue, type Primitive, type Value } from '../../values/value.js';
import type { TypeDescriptor } from '../descriptor.js';
import { UINT64 } from '../descriptors/integers.js';
import { DESCRIPTORS } from '../registry.js';
import { isEnum } from '../type-names.js';
import type { ConvertContext } from './context.js';
import { castError } from './faults.js';
import { isPrimitiveNumber } from './number-forms.js';
import { numericOf } from './numeric-of.js';
import { toText } from './text.js';
import { isTruthy } from './truth.js';

/** No date, version or address is longer, so their patterns need not be safe on longer text. */
const MAX_SCALAR_LENGTH = 1000;

/** What a new leaf takes, with the pieces that its text is put together from. */
const SCALAR_COST = 160;

function construct(
  value: LeafValue,
  { parse, readsNumbers, fromInteger, from, cost }: TypeDescriptor,
  context: ConvertContext,
): Primitive | undefined {
  const { type } = value;
  if (parse && cost !== 0) context.spend?.(SCALAR_COST);
  if (fromInteger && type in INTEGER_TYPES && type !== UINT64)
    return fromInteger(BigInt(value.value as number | bigint));
  if (type !== STRING && !(readsNumbers && isPrimitiveNumber(type)))
    return from?.(value, numericOf(value));
  const text = toText(value);
  if (cost === undefined && text.length > MAX_SCALAR_LENGTH) return undefined;
  context.spend?.(text.length * (cost ?? 1));
  return parse?.(text, context.version ?? '7');
}

function primitiveOf(value: Value, type: string, context: ConvertContext): Primitive | undefined {
  // Every value converts to these two, collections included.
  if (type === STRING) return toText(value, context);
  if (type === BOOLEAN) return isTruthy(value);
  const descriptor = DESCRIPTORS.get(type);
  return descriptor && value.kind === 'leaf' ? construct(value, descriptor, context) : undefined;
}

function adviceFor(value: Value, type: string): string | undefined {
  return value.kind === 'list' && !isEnum(type)
    ? 'A list needs an array type, which ends in [].'
    : DESCRIPTORS.get(type)?.advice;
}

/** Converts to a known type that is not a collection. */
export function toScalar(value: Value, type: string, context: ConvertContext): LeafValue {
  const primitive = primitiveOf(value, type, context);
  if (primitive === undefined) throw castError(value, type, adviceFor(value, type));
  return leaf(type, primitive, value.start, value.end);
}
