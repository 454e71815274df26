// A column is named by its path, without the quotes that would only be in the way in a header.
import type { PSNode } from '@psdata/model';

/** An escaped character or a quoted name. */
export const LITERAL =
  /`[^]|['\u2018-\u201b](?:[^'\u2018-\u201b]|'')*['\u2018-\u201b]|["\u201c-\u201e](?:[^"\u201c-\u201e`]|""|`[^])*["\u201c-\u201e]/g;

function unquote(literal: string): string {
  const mark = literal.charAt(0);
  return mark === '`' ? literal.slice(1) : literal.slice(1, -1).replaceAll(mark + mark, mark);
}

export function nameOfPath(path: string): string {
  if (path === '.') return 'Value';
  return path
    .replace(/\[\s*(['"].*?['"])\s*\]/g, (_, key: string, at: number) => (at ? `.${key}` : key))
    .replace(LITERAL, unquote);
}

export function nameOfNode({ parent, name }: PSNode): string {
  if (!parent) return '';
  const start = nameOfNode(parent);
  if (parent.kind === 'list') return `${start}[${String(name)}]`;
  return parent.parent ? `${start}.${String(name)}` : String(name);
}
