// The tables that hold dependencies are in psd1 or JSON, or are a part of a script.
import { parseDocument, type PSDocument } from '@psdata/editor';
import { walk, type PSNode } from '@psdata/model';
import type { Range, TextEdit } from '@psdata/text';
import type { ManifestOptions } from '../options.js';

/** Data inside `text`. All offsets are in that text. */
export interface DataSource {
  readonly text: string;
  /** What cannot be evaluated is a leaf of the type `unresolved`. */
  readonly root: PSNode;
  /** Throws if a part of the node cannot be evaluated. */
  requireKnown(node: PSNode): void;
  rangeOf(node: PSNode): Range;
  /** From the key to the end of the value. */
  entryRangeOf(node: PSNode): Range;
  /** The edits that change or add one entry of a table. */
  set(table: PSNode, key: string, value: string): TextEdit[];
}

/** Reads `text`, or the `part` of it that is known to be a valid constant. */
export function powerShellSource(text: string, options: ManifestOptions, part?: Range): DataSource {
  const { start = 0, end = text.length } = part ?? {};
  const reading = { ...options, onWarning: undefined };
  const open = (unresolved: 'error' | 'keep' = 'error'): PSDocument =>
    parseDocument(text.slice(start, end), { ...reading, unresolved });
  const [root] = open('keep').select('') as [PSNode];
  const shifted = <Span extends Range>(span: Span): Span => ({
    ...span,
    start: start + span.start,
    end: start + span.end,
  });
  const rangeOf = (node: PSNode): Range =>
    node.range ? shifted(node.range) : node.parent ? rangeOf(node.parent) : { start, end };
  return {
    text,
    root,
    requireKnown(node) {
      if ([...walk(node)].some(({ type }) => type === 'unresolved')) open().select(node.path);
    },
    rangeOf,
    entryRangeOf: (node) => ({
      start: rangeOf(node.key?.range ? node.key : node).start,
      end: rangeOf(node).end,
    }),
    set: (table, key, value) =>
      open('keep')
        .set([...stepsTo(table), key], value)
        .map(shifted),
  };
}

export function stepsTo({ parent, name }: PSNode): (string | number)[] {
  return parent ? [...stepsTo(parent), name as string | number] : [];
}
