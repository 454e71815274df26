import { DESCRIPTORS, elementType, genericParts, type Value } from '@psdata/model/internal';
import { ARRAY, CUSTOM_OBJECT, OBJECT } from '@psdata/rules/internal';
import { ENUM, VALUE_TYPE } from '../format/vocabulary.js';

/** As .NET spells a type: ``List`1[[System.Int32]]`` where PowerShell has `List[System.Int32]`. */
function dotNetName(type: string): string {
  const element = elementType(type);
  if (element) return `${dotNetName(element)}[]`;
  const generic = genericParts(type);
  if (!generic) return type;
  const inner = generic.arguments.map((argument) => `[${dotNetName(argument)}]`);
  return `${generic.name}\`${inner.length}[${inner.join()}]`;
}

function baseTypes(type: string): string[] {
  if (elementType(type)) return [ARRAY, OBJECT];
  const { info, isStruct } = DESCRIPTORS.get(type) ?? {};
  if (info?.members) return [ENUM, VALUE_TYPE, OBJECT];
  return isStruct ? [VALUE_TYPE, OBJECT] : [OBJECT];
}

/** The names for a value's `<TN>`: those that it was read with, else those of its type. */
export function typeNamesOf({ type, extra }: Value): readonly string[] {
  if (extra?.typeNames) return extra.typeNames;
  return type === CUSTOM_OBJECT ? [type, OBJECT] : [dotNetName(type), ...baseTypes(type)];
}
