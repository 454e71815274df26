// The validator takes JSON. Here a value becomes the JSON that it is to PowerShell: its keys have
// no case, and a single value serves as a list of one.
import { validate, type Schema } from '@cfworker/json-schema';
import { keyText, type LeafValue, type MapValue, type Value } from '@psdata/model/internal';
import { foldCase, isNumericType, NULL } from '@psdata/rules/internal';
import { isResolved, isUnset } from '../manifest/values.js';
import { keysNamedBy, schemasOfItem, schemasOfKey, typesOf, withBranches } from './navigate.js';
import type { PreparedSchema } from './prepare.js';

export interface Instance {
  readonly json: unknown;
  /** What it was made from. */
  readonly value: Value;
  /** The key that it stands under. */
  readonly key?: Value;
  /** By their names or indexes in `json`. */
  readonly children?: ReadonlyMap<string, Instance>;
}

function leafJson(
  { type, value }: LeafValue,
  parts: Schema[],
  { isLenient }: PreparedSchema,
): unknown {
  if (isNumericType(type)) return Number(value);
  if (typeof value !== 'string') return typeof value === 'bigint' ? Number(value) : value;
  const names = isLenient ? parts.flatMap((part): unknown[] => part.enum ?? []) : [];
  return names.find((name) => foldCase(String(name)) === foldCase(value)) ?? value;
}

function tableInstance(value: MapValue, parts: Schema[], prepared: PreparedSchema): Instance {
  const spellings = keysNamedBy(prepared, parts);
  const children = new Map<string, Instance>();
  value.keys.forEach((key, index) => {
    const child = value.values[index] as Value;
    if (!isResolved(key)) return;
    // The validator cannot put half of a surrogate pair in a path.
    const written = keyText(key).replace(/\p{Surrogate}/gu, '\ufffd');
    const name = spellings.get(foldCase(written));
    if (prepared.isLenient && name !== undefined && isUnset(child)) return;
    const schemas = schemasOfKey(parts, name ?? written);
    children.set(name ?? written, { ...instanceOf(child, schemas, prepared), key });
  });
  const json = Object.fromEntries(Array.from(children, ([name, child]) => [name, child.json]));
  return { json, value, children };
}

function listInstance(value: Value, items: readonly Instance[]): Instance {
  const children = new Map(items.map((item, index) => [String(index), item]));
  return { json: items.map(({ json }) => json), value, children };
}

function asWritten(value: Value, parts: Schema[], prepared: PreparedSchema): Instance {
  if (value.kind === 'leaf') return { json: leafJson(value, parts, prepared), value };
  if (value.kind === 'map') return tableInstance(value, parts, prepared);
  return listInstance(
    value,
    value.items.map((item, index) => instanceOf(item, schemasOfItem(parts, index), prepared)),
  );
}

function jsonTypesOf(value: Value): string[] {
  if (value.kind === 'map') return ['object'];
  if (isNumericType(value.type)) return ['number', 'integer'];
  return [typeof (value as LeafValue).value];
}

export function instanceOf(
  value: Value,
  schemas: readonly Schema[],
  prepared: PreparedSchema,
): Instance {
  const parts = withBranches(prepared, schemas);
  const types = typesOf(parts);
  const [only, second] = value.kind === 'list' ? value.items : [];
  if (prepared.isLenient && only && !second && types.includes('string') && !types.includes('array'))
    return asWritten(only, parts, prepared);
  if (value.kind === 'list' || value.type === NULL) return asWritten(value, parts, prepared);
  if (!types.includes('array') || jsonTypesOf(value).some((type) => types.includes(type)))
    return asWritten(value, parts, prepared);
  // A branch may take the value as it is, through an `enum`, without naming its type.
  const isListed = (part: Schema): boolean =>
    value.kind === 'leaf' &&
    (part.enum !== undefined || part.const !== undefined) &&
    validate(leafJson(value, parts, prepared), part, prepared.draft, prepared.lookup).valid;
  if (parts.some(isListed)) return asWritten(value, parts, prepared);
  const ofItem = withBranches(prepared, schemasOfItem(parts, 0));
  return listInstance(value, [asWritten(value, ofItem, prepared)]);
}
