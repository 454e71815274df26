import { resolveType, shortTypeName, showKey, stringLeaf } from '@psdata/model/internal';
import { PSDataError } from '@psdata/text';
import { requireAscii } from './ascii.js';

/** Gives `[type]`. */
export type CastFormatter = (type: string) => string;

/** A type's name is written unquoted, so it must be well formed. Each is checked once. */
export function createCastFormatter(fullTypeName: boolean, ascii: boolean): CastFormatter {
  const casts = new Map<string, string>();
  return (type) => {
    let cast = casts.get(type);
    if (cast) return cast;
    const resolved = resolveType(type);
    if (resolved === undefined) {
      const reason = `${showKey(stringLeaf(type))} is not a type name. Restricted mode leaves types out.`;
      throw new PSDataError('INVALID_TYPE', reason);
    }
    if (ascii) requireAscii(resolved, 'the name of a type');
    cast = `[${fullTypeName ? resolved : shortTypeName(resolved)}]`;
    casts.set(type, cast);
    return cast;
  };
}
