/** A type as it is written between brackets. Nothing says that it exists. */
export type TypeName =
  | { readonly name: string; readonly arguments: readonly TypeName[] }
  /** `rank` is `[]`, or `[,]` and so on for more dimensions. */
  | { readonly element: TypeName; readonly rank: string };

/** No real name is longer, and the cap keeps every walk over a name shallow and cheap. */
const MAX_NAME_LENGTH = 1000;

/** Splits the arguments of a generic type at the commas that are outside brackets. */
export function splitTypeArguments(text: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: mark, index } of text.matchAll(/[[\],]/g)) {
    if (mark !== ',') depth += mark === '[' ? 1 : -1;
    else if (depth === 0) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, text.slice(start)];
}

function parseCompact(text: string): TypeName | undefined {
  const [, inner, rank = ''] = /^(.+)(\[,*\])$/.exec(text) ?? [];
  if (inner) {
    const element = parseCompact(inner);
    return element && { element, rank };
  }
  const [, name, arity, inside] =
    /^([\p{L}_][\p{L}\d_]*(?:[.+][\p{L}_][\p{L}\d_]*)*)(`\d+)?(?:\[(.+)\])?$/u.exec(text) ?? [];
  if (!name || (arity && !inside)) return undefined;
  const types = (inside ? splitTypeArguments(inside) : []).map((part) =>
    parseCompact(part.replace(/^\[(.+)\]$/, '$1')),
  );
  return types.every((type) => type !== undefined) ? { name, arguments: types } : undefined;
}

/** Undefined if the name is not well formed. */
export function parseTypeName(written: string): TypeName | undefined {
  if (written.length > MAX_NAME_LENGTH) return undefined;
  return parseCompact(written.replace(/[ \t]*([[\],]|^|$)[ \t]*/g, '$1'));
}
