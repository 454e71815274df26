// Which `=` signs of a table are lined up in the source, for `align: 'keep'`.

/** The offsets of an entry's key and of its `=`. */
export interface EntryHead {
  readonly start: number;
  readonly equals: number;
}

/** A file does not say how wide its tabs are, so the usual widths are tried. */
const TAB_WIDTHS = [4, 8, 2];

function columnAt(text: string, offset: number, tabWidth: number): number {
  let start = offset;
  while (start > 0 && !/[\r\n]/.test(text.charAt(start - 1))) start--;
  let column = 0;
  for (let at = start; at < offset; at++)
    column += text[at] === '\t' ? tabWidth - (column % tabWidth) : 1;
  return column;
}

function widthOf(text: string, { start, equals }: EntryHead, tabWidth: number): number {
  if (!text.slice(start, equals).includes('\t')) return equals - start;
  return columnAt(text, equals, tabWidth) - columnAt(text, start, tabWidth);
}

function byWidth<Head extends EntryHead>(
  text: string,
  heads: readonly Head[],
  tabWidth: number,
): Map<number, Head[]> {
  const groups = new Map<number, Head[]>();
  for (const head of heads) {
    const width = widthOf(text, head, tabWidth);
    const group = groups.get(width);
    if (group) group.push(head);
    else groups.set(width, [head]);
  }
  return groups;
}

/**
 * The entries whose `=` signs were padded to one column, by its distance from their keys. A table
 * may have several such columns, as where each paragraph is aligned by itself.
 */
export function alignedColumns<Head extends EntryHead>(
  text: string,
  heads: readonly Head[],
): [width: number, heads: Head[]][] {
  const onOneLine = heads.filter(({ start, equals }) => !/[\r\n]/.test(text.slice(start, equals)));
  const groups = TAB_WIDTHS.map((tabWidth) => byWidth(text, onOneLine, tabWidth)).reduce(
    (best, other) => (other.size < best.size ? other : best),
  );
  const isPadded = ({ equals }: Head): boolean => /\s\s|\t/.test(text.slice(equals - 2, equals));
  return [...groups].filter(([, group]) => group.length > 1 && group.some(isPadded));
}
