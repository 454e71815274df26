import { readNode, write, type FormatName } from '@psdata/formats';
import { diff, select, sort, toNode, type PSNode, type SortOptions } from '@psdata/model';
import { decodeText, encodeText } from '@psdata/text';
import type { DataInputOptions } from '../flags/flags.js';

/** The tree with `change` applied to each of `nodes`. */
function withChanged(
  root: PSNode,
  nodes: readonly PSNode[],
  change: (node: PSNode) => PSNode,
): PSNode {
  const chosen = new Set(nodes);
  const ancestors = new Set<PSNode>();
  for (let { parent } of nodes) for (; parent; parent = parent.parent) ancestors.add(parent);
  function rebuild(node: PSNode): unknown {
    if (chosen.has(node)) return change(node);
    if (node.kind === 'leaf' || !ancestors.has(node)) return node;
    if (node.kind === 'list') return node.children.map(rebuild);
    return new Map(node.children.map((child) => [child.key, rebuild(child)]));
  }
  return toNode(rebuild(root));
}

/** A text without what a writer may choose freely: white space, quotes, and YAML's two kinds of list. */
function withoutLayout(text: string, format: FormatName): string {
  return text.replace(format === 'yaml' ? /[\s"'[\]{},-]/g : /[\s"']/g, '');
}

/** Only psd1 has an editor. Another format is written anew, and `isLossless` says if nothing but its layout suffered. */
export function sortByRewriting(
  bytes: Uint8Array,
  path: string,
  options: DataInputOptions & SortOptions & { readonly format: FormatName },
): { text: string; bytes: Uint8Array; isLossless: () => boolean } {
  const { format, encoding } = options;
  const stored = decodeText(bytes, { encoding });
  const root = readNode(bytes, options);
  const nodes = select(root, path, { required: true });
  const firstIndent = /^([ \t]+)\S/m.exec(stored.text)?.[1];
  const indent = firstIndent?.includes('\t') ? firstIndent : firstIndent?.length;
  const newline = stored.text.includes('\r\n') ? '\r\n' : '\n';
  const quiet = { ...options, onWarning: undefined };
  // A cell that is a formula in the file is one on purpose.
  const written = (each: (node: PSNode) => PSNode): string =>
    write(withChanged(root, nodes, each), { ...quiet, indent, newline, escapeFormulas: false });
  const [unsorted, text] = [written((node) => node), written((node) => sort(node, options))];
  if (text === unsorted) return { text: stored.text, bytes, isLossless: () => true };
  const isLossless = (): boolean =>
    withoutLayout(unsorted, format) === withoutLayout(stored.text, format) &&
    diff(root, readNode(unsorted, quiet), { types: true }).length === 0;
  return { text, bytes: encodeText(text, stored), isLossless };
}
