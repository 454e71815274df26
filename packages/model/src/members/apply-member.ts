import type { ConvertContext } from '../types/conversions/context.js';
import { DESCRIPTORS } from '../types/registry.js';
import { leaf, type Primitive, type Value } from '../values/value.js';
import { enumeratorOf, staticCall } from './calls.js';

/** What stands before `::`. */
interface TypeTarget {
  readonly kind: 'type';
  readonly type: string;
}

interface MemberCall {
  readonly name: string;
  readonly isStatic: boolean;
  /** Undefined unless the member is called. */
  readonly arguments: readonly Value[] | undefined;
}

/** `[type]::name`, where that is the same everywhere and always. */
function staticConstant(type: string, name: string): Value | undefined {
  const { constants = {} } = DESCRIPTORS.get(type) ?? {};
  const key = name.toLowerCase();
  return Object.hasOwn(constants, key) ? leaf(type, constants[key] as Primitive) : undefined;
}

/**
 * The value of a member that is data: a constant, or one of the calls that stand in for a missing
 * literal. Undefined for every other member. An error has no place yet: the caller adds it.
 */
export function applyMember(
  target: Value | TypeTarget,
  member: MemberCall,
  context: ConvertContext,
): Value | undefined {
  const { name, isStatic, arguments: values } = member;
  if (target.kind !== 'type') {
    const enumerates = !isStatic && values?.length === 0 && /^GetEnumerator$/i.test(name);
    return enumerates ? enumeratorOf(target, context) : undefined;
  }
  if (!isStatic) return undefined;
  return values
    ? staticCall(target.type, name, values, context)
    : staticConstant(target.type, name);
}
