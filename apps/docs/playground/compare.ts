import { diff, type Difference, type DiffOptions, type PSNode } from '@psdata/model';
import { inspect } from '@psdata/writer';

/** A difference, with its values as PowerShell text. */
export interface Row {
  readonly change: Difference['change'];
  readonly path: string;
  readonly before: string | undefined;
  readonly after: string | undefined;
}

/** Of a list or a table that comes or goes as a whole, the rest is only counted. */
const LONGEST_COLLECTION = 400;

function textOf(node: PSNode | undefined, type: boolean): string | undefined {
  const maxLength = node?.kind === 'leaf' ? Infinity : LONGEST_COLLECTION;
  return node && inspect(node, { type, maxLength });
}

export function compare(one: PSNode, other: PSNode, options: DiffOptions): Row[] {
  return diff(one, other, options).map(({ change, path, before, after }) => {
    const looksSame = textOf(before, false) === textOf(after, false);
    return { change, path, before: textOf(before, looksSame), after: textOf(after, looksSame) };
  });
}
