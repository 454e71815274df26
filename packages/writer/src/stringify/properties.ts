import {
  keyIdentity,
  map,
  SECURE_STRING,
  shapeOf,
  stringLeaf,
  TYPE_INFOS,
  type LeafValue,
  type MapValue,
  type Value,
} from '@psdata/model/internal';
import { CUSTOM_OBJECT } from '@psdata/rules/internal';

/** For `highFidelity`: an object that holds the value itself, as `Value`, and then its properties. */
export function propertiesOf(value: Value): MapValue | undefined {
  if (value.type === SECURE_STRING) return undefined;
  const text = value.kind === 'leaf' && typeof value.value === 'string' ? value.value : undefined;
  const parts = text === undefined ? undefined : TYPE_INFOS.get(value.type)?.properties?.(text);
  const { properties, ...otherExtra } = value.extra ?? {};
  if (!parts && !properties?.keys.length) return undefined;

  const keys = [...(properties?.keys ?? [])];
  const values = [...(properties?.values ?? [])];
  const taken = new Set(keys.map(keyIdentity));
  for (const [name, part] of Object.entries(parts ?? {})) {
    if (part === undefined || taken.has(name.toUpperCase())) continue;
    keys.push(stringLeaf(name));
    values.push(shapeOf(part) as LeafValue);
  }
  let ownName = 'Value';
  while (taken.has(ownName.toUpperCase())) ownName = `_${ownName}`;
  const own = parts ? stringLeaf(text as string) : { ...value, extra: otherExtra };
  return map([stringLeaf(ownName), ...keys], [own, ...values], CUSTOM_OBJECT);
}
