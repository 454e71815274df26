import { resolveType, shortTypeName, showKey, stringLeaf } from '@psdata/model/internal';
import { PSDataError } from '@psdata/text';

/** Gives `[type]`. */
export type CastFormatter = (type: string) => string;

/** A type's name is written unquoted, so it must be well formed. Each is checked once. */
export function createCastFormatter(fullTypeName: boolean): CastFormatter {
  const casts = new Map<string, string>();
  return (type) => {
    let cast = casts.get(type);
    if (cast) return cast;
    const resolved = resolveType(type);
    if (resolved === undefined) {
      const reason = `${showKey(stringLeaf(type))} is not a type name. Restricted mode leaves types out.`;
      throw new PSDataError('INVALID_TYPE', reason);
    }
    cast = `[${fullTypeName ? resolved : shortTypeName(resolved)}]`;
    casts.set(type, cast);
    return cast;
  };
}
