// What the schemas of a file say of a place in it.
import {
  describePath,
  detectFileKind,
  builtInSchemas,
  type JsonSchema,
  type PathDescription,
} from '@psdata/lint';
import type { ParsedText } from './parsed-text.js';

export function sameKey(one: string, other: string): boolean {
  return one.toUpperCase() === other.toUpperCase();
}

/** A manifest with a key or two is not yet recognised, and that is when help is most wanted. */
function mayBecomeManifest({ tree, options }: ParsedText): boolean {
  const [table] = tree.root.statements;
  if (options.manifest === false || table?.kind !== 'table') return false;
  const known = Object.keys(builtInSchemas.manifest.properties ?? {});
  return table.entries.every(
    ({ key, value }) =>
      key.kind !== 'literal' ||
      value.kind === 'invalid' ||
      known.some((name) => sameKey(name, String(key.value))),
  );
}

function schemasOf(parsed: ParsedText, isGuessWelcome: boolean): JsonSchema[] {
  const { tree, options } = parsed;
  const kind = detectFileKind(tree, options);
  const found = [options.schema, kind && builtInSchemas[kind]].filter(
    (schema) => schema !== undefined,
  );
  return !found.length && isGuessWelcome && mayBecomeManifest(parsed)
    ? [builtInSchemas.manifest]
    : found;
}

/** The project's own schema comes first. */
export function describe(
  parsed: ParsedText,
  path: readonly string[],
  isGuessWelcome: boolean,
): PathDescription {
  const places = schemasOf(parsed, isGuessWelcome).map((schema) => describePath(schema, path));
  const keys = places.flatMap((place) => place.keys);
  return {
    keys: keys.filter((key) => keys.find(({ name }) => sameKey(name, key.name)) === key),
    values: [...new Set(places.flatMap(({ values }) => values))],
  };
}
