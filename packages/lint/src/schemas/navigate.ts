// Finds the parts of a schema that may apply to a value, without validating it.
import type { Schema } from '@cfworker/json-schema';
import { foldCase } from '@psdata/rules/internal';
import type { PreparedSchema, Subschema } from './prepare.js';

function objectsAmong(parts: readonly unknown[]): Schema[] {
  return parts.filter((part): part is Schema => typeof part === 'object' && part !== null);
}

/** These schemas with all that they refer to or combine, in every branch. */
export function withBranches({ lookup }: PreparedSchema, parts: readonly Subschema[]): Schema[] {
  const found = new Set(objectsAmong(parts));
  for (const part of found) {
    const { allOf = [], anyOf = [], oneOf = [], dependentSchemas, dependencies } = part;
    const dependents = Object.values({ ...dependentSchemas, ...dependencies });
    const branches = [
      lookup[part.__absolute_ref__ ?? part.__absolute_recursive_ref__ ?? ''],
      ...[...allOf, ...anyOf, ...oneOf, part.then, part.else],
      ...dependents.filter((dependent) => !Array.isArray(dependent)),
    ];
    for (const branch of objectsAmong(branches)) found.add(branch);
  }
  return [...found];
}

/** The keys that these schemas name, by their folded case. Of two spellings, the first counts. */
export function keysNamedBy(
  prepared: PreparedSchema,
  parts: readonly Schema[],
): Map<string, string> {
  const conditions = withBranches(
    prepared,
    objectsAmong(parts.flatMap((part) => [part.if, part.not])),
  );
  const names = [...parts, ...conditions].flatMap((part) => [
    ...Object.keys(part.properties ?? {}),
    ...(part.required ?? []),
    ...Object.entries({
      ...part.dependentRequired,
      ...part.dependencies,
      ...part.dependentSchemas,
    }).flatMap(([name, needed]) => [name, ...(Array.isArray(needed) ? needed : [])]),
    ...(objectsAmong([part.propertyNames])[0]?.enum ?? []).map(String),
  ]);
  const spellings = new Map<string, string>();
  for (const name of names) if (!spellings.has(foldCase(name))) spellings.set(foldCase(name), name);
  return spellings;
}

/** The schemas for the value of a key, which is spelled as they spell it. */
export function schemasOfKey(parts: readonly Schema[], key: string): Schema[] {
  return parts.flatMap(({ properties = {}, patternProperties = {}, ...others }) => {
    const named = [
      ...(Object.hasOwn(properties, key) ? [properties[key]] : []),
      ...Object.entries(patternProperties).flatMap(([pattern, part]) =>
        new RegExp(pattern, 'u').test(key) ? [part] : [],
      ),
    ];
    return objectsAmong(
      named.length ? named : [others.additionalProperties, others.unevaluatedProperties],
    );
  });
}

export function schemasOfItem(parts: readonly Schema[], index: number): Schema[] {
  return objectsAmong(
    parts.map(({ prefixItems, items, additionalItems, contains }) =>
      Array.isArray(items)
        ? (items[index] ?? additionalItems)
        : (prefixItems?.[index] ?? items ?? contains),
    ),
  );
}

export function typesOf(parts: readonly Schema[]): string[] {
  return parts.flatMap(({ type = [] }) => type);
}
