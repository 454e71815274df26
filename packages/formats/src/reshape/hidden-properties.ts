// CLIXML gives properties to leaves, lists and dictionaries too. A path does not see them by itself.
import { select } from '@psdata/model';
import { map, nodeOf, valueOf, type Value } from '@psdata/model/internal';
import { unlessRefused } from '@psdata/text/internal';

/** A value with its hidden properties as entries. */
export function withProperties(value: Value): Value {
  const properties = value.extra?.properties;
  if (!properties || value.kind !== 'map') return properties ?? value;
  return map([...value.keys, ...properties.keys], [...value.values, ...properties.values]);
}

/** The part may have been cut from a path inside a quoted name. */
function matchesOfPart(source: Value, part: string): Value[] {
  return unlessRefused(() => select(nodeOf(source), part).map(valueOf)) ?? [];
}

/** What a path finds if, after one of its dots, it goes on into hidden properties. */
export function hiddenMatches(source: Value, path: string): Value[] {
  for (const { index } of path.matchAll(/(?<!^)\./g)) {
    const rest = path.slice(index + 1);
    const found = matchesOfPart(source, path.slice(0, index)).flatMap(({ extra }) => {
      if (!extra?.properties) return [];
      const matches = matchesOfPart(extra.properties, rest);
      return matches.length > 0 ? matches : hiddenMatches(extra.properties, rest);
    });
    if (found.length > 0) return found;
  }
  return [];
}
