// What a schema says of one place in the data, for an editor to offer and to explain.
import type { Schema } from '@cfworker/json-schema';
import { foldCase } from '@psdata/rules/internal';
import { choicesOf } from './demands.js';
import type { JsonSchema } from './json-schema.js';
import { keysNamedBy, schemasOfItem, schemasOfKey, typesOf, withBranches } from './navigate.js';
import { prepareSchema, type PreparedSchema } from './prepare.js';

export interface KeyDescription {
  /** As the schema spells it. */
  readonly name: string;
  readonly description: string | undefined;
  readonly isRequired: boolean;
  readonly isDeprecated: boolean;
}

export interface PathDescription {
  /** The keys that a table here may have. */
  readonly keys: readonly KeyDescription[];
  /** The values that the schema names for this place. */
  readonly values: readonly unknown[];
}

/** A single value serves as a list of one, so a list and its items are one place. */
function withItems(prepared: PreparedSchema, schemas: readonly Schema[]): Schema[] {
  const found = new Set(withBranches(prepared, schemas));
  for (const part of found) {
    const tuple = part.prefixItems ?? (Array.isArray(part.items) ? part.items : []);
    const items = [...tuple, undefined].flatMap((_, index) => schemasOfItem([part], index));
    for (const item of withBranches(prepared, items)) found.add(item);
  }
  return [...found];
}

function describeKey(prepared: PreparedSchema, parts: Schema[], name: string): KeyDescription {
  const own = withBranches(prepared, schemasOfKey(parts, name));
  return {
    name,
    description: own.map(({ description }) => description as string | undefined).find(Boolean),
    isRequired: parts.some(({ required }) => required?.includes(name)),
    isDeprecated: own.some(({ deprecated }) => deprecated === true),
  };
}

/** `keys` lead to the place from the top, in any case. Lists on the way need no index. */
export function describePath(schema: JsonSchema, keys: readonly string[]): PathDescription {
  const prepared = prepareSchema(schema);
  let parts = withItems(prepared, [prepared.root]);
  for (const key of keys) {
    const name = keysNamedBy(prepared, parts).get(foldCase(key)) ?? key;
    parts = withItems(prepared, schemasOfKey(parts, name));
  }
  const isForbidden = (name: string): boolean =>
    parts.some(({ properties }) => properties?.[name] === false);
  const names = [...keysNamedBy(prepared, parts).values()].filter((name) => !isForbidden(name));
  const values = [
    ...choicesOf(parts),
    ...(typesOf(parts).includes('boolean') ? [true, false] : []),
    ...parts.flatMap((part): unknown[] => [part.default ?? [], part.examples ?? []].flat()),
  ];
  return {
    keys: names.map((name) => describeKey(prepared, parts, name)),
    values: [...new Set(values)],
  };
}
