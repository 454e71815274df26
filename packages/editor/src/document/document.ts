import {
  select,
  sort,
  type MergeOptions,
  type Path,
  type PlainValue,
  type PSNode,
  type SortOptions,
} from '@psdata/model';
import {
  isNode,
  missingKeys,
  nodeOf,
  valueFromJS,
  withLocalDates,
  type Value,
} from '@psdata/model/internal';
import type { ParseOptions } from '@psdata/reader';
import { parseSyntax, type SyntaxTree } from '@psdata/syntax';
import { isSigned, isSyntaxTree } from '@psdata/syntax/internal';
import { applyEdits, PSDataError, type TextEdit, type Warning } from '@psdata/text';
import { checkOptions, choice, narrowEdit, requireReversible } from '@psdata/text/internal';
import { appendAll } from './edits/append.js';
import { forEachNode, intendedValue, mergeEdits } from './edits/change.js';
import { getComment, setComment } from './edits/comments.js';
import type { EditContext } from './edits/context.js';
import { deleteNodes } from './edits/delete.js';
import { mergeRounds } from './edits/merge.js';
import { renameKey } from './edits/rename.js';
import type { Round } from './edits/rounds.js';
import { sortRounds } from './edits/sort.js';
import { addKeys, setValue } from './edits/values.js';
import { fileStyle, type FileStyle } from './layout/style.js';
import { Outline } from './outline/outline.js';
import type { AppendOptions, PSDocument } from './ps-document.js';
import { read, readEdited, requireResolved, type Reading } from './reading.js';
import { load, save, saveUnchanged, type Stored } from './storage.js';

/** A match inside another match is replaced or deleted with that one. */
function outermost(nodes: readonly PSNode[]): PSNode[] {
  const all = new Set(nodes);
  const isInside = ({ parent }: PSNode): boolean =>
    !!parent && (all.has(parent) || isInside(parent));
  return nodes.filter((node) => !isInside(node));
}

export class Document implements PSDocument {
  /** What cannot be evaluated is always kept; `#keepsUnresolved` says whether it is handed out. */
  readonly #options: ParseOptions;
  readonly #keepsUnresolved: boolean;
  readonly #stored: Stored;
  readonly #warned = new Set<string>();
  #reading: Reading;
  #style: FileStyle | undefined;
  #isKnownReversible = false;

  constructor(input: string | Uint8Array | SyntaxTree, options: ParseOptions) {
    const unresolved = choice('unresolved', options.unresolved ?? 'error', ['error', 'keep']);
    this.#keepsUnresolved = unresolved === 'keep';
    this.#stored = load(isSyntaxTree(input) ? input.text : input, options);
    const serves = isSyntaxTree(input) && (options.version ?? input.version) === input.version;
    const tree = serves ? input : parseSyntax(this.#stored.text, options);
    this.#options = { ...options, version: tree.version, unresolved: 'keep' };
    this.#reading = read(tree, this.#options);
  }

  /** For the package's own functions that edit a document. */
  static warn(document: PSDocument, { code, message }: Warning): void {
    if (#warnOnce in document) document.#warnOnce(code, message);
  }

  /** Makes the writer refuse a document, which it would otherwise take for an empty object. */
  get [Symbol.toStringTag](): string {
    return 'PSDocument';
  }

  get<T = PlainValue>(path: Path): T {
    const values = this.#select(path, true).map((node) => node.toJS(this.#options));
    return (values.length > 1 ? values : values[0]) as T;
  }

  getAll<T = PlainValue>(path: Path): T[] {
    return this.#select(path, false).map((node) => node.toJS(this.#options) as T);
  }

  has(path: Path): boolean {
    return select(this.#reading.root, path).length > 0;
  }

  getComment(path: Path): string | undefined {
    const nodes = this.#matches(path);
    if (nodes.length > 1) {
      const reason = `The path matches ${nodes.length} values, and getComment takes one. Narrow it.`;
      throw new PSDataError('INVALID_PATH', reason);
    }
    const context = this.#contextOf(this.#reading);
    return forEachNode(nodes, (node) => getComment(context, node))[0];
  }

  select(path: Path): PSNode[] {
    return this.#select(path, false);
  }

  set(path: Path, input: unknown): TextEdit[] {
    const value = this.#valueOf(input);
    return this.#edit(input, (context, root) => {
      const matches = select(root, path);
      if (matches.length > 0)
        return forEachNode(outermost(matches), (node) => setValue(context, node, value));
      const missing = missingKeys(root, path);
      return forEachNode(missing.keys(), (node) =>
        addKeys(context, node, missing.get(node) ?? [], value),
      );
    });
  }

  append(path: Path, input: unknown, options: AppendOptions = {}): TextEdit[] {
    checkOptions(options);
    const value = this.#valueOf(input);
    return this.#edit(input, (context, root) => appendAll(context, root, path, value, options));
  }

  delete(path: Path): TextEdit[] {
    const nodes = outermost(this.#matches(path));
    return this.#edit(undefined, (context) => [deleteNodes(context, nodes)]);
  }

  rename(path: Path, name: string): TextEdit[] {
    if (typeof name !== 'string')
      throw new PSDataError('INVALID_OPTION', 'rename takes the new key as a string.');
    const nodes = this.#matches(path);
    return this.#edit(undefined, (context) =>
      forEachNode(nodes, (node) => renameKey(context, node, name)),
    );
  }

  setComment(path: Path, comment: string | null | undefined): TextEdit[] {
    const content = comment ?? '';
    if (typeof content !== 'string')
      throw new PSDataError('INVALID_OPTION', 'setComment takes a string, or null to remove.');
    const nodes = this.#matches(path);
    return this.#edit(undefined, (context) =>
      forEachNode(nodes, (node) => setComment(context, node, content)),
    );
  }

  merge(layer: unknown, options: MergeOptions = {}): TextEdit[] {
    if (!(layer instanceof Document))
      return this.#edit(
        layer,
        ...mergeRounds(nodeOf(this.#valueOf(layer ?? null)), undefined, options),
      );
    const { root } = layer.#reading;
    return this.#edit(root, ...mergeRounds(root, layer.#contextOf(layer.#reading), options));
  }

  sort(path: Path = '', options: SortOptions = {}): TextEdit[] {
    // Wrong options are an error even where there is nothing to sort.
    sort(null, options);
    return this.#edit(undefined, ...sortRounds(this.#reading.root, this.#matches(path), options));
  }

  toString(): string {
    return this.#reading.tree.text;
  }

  toBytes(): Uint8Array {
    const text = this.toString();
    if (text === this.#stored.text) return saveUnchanged(this.#stored);
    const { bytes, notice } = save(text, this.#stored, this.#options);
    if (notice) this.#warnOnce('ENCODING_CHANGED', notice);
    return bytes;
  }

  #matches(path: Path): PSNode[] {
    return select(this.#reading.root, path, { required: true });
  }

  #select(path: Path, required: boolean): PSNode[] {
    const { tree, root } = this.#reading;
    const nodes = select(root, path, { required });
    if (!this.#keepsUnresolved)
      for (const node of nodes) requireResolved(tree, node, this.#options);
    return nodes;
  }

  #valueOf(input: unknown): Value {
    if (input !== undefined) return withLocalDates(valueFromJS(input, this.#options));
    throw new PSDataError(
      'UNSUPPORTED_VALUE',
      'The value is undefined. Give null for $null, or use delete.',
    );
  }

  #contextOf(reading: Reading, isTyped = false, warnings: Warning[] = []): EditContext {
    const { tree } = reading;
    return {
      tree,
      outline: new Outline(reading),
      options: this.#options,
      style: (this.#style ??= fileStyle(tree)),
      encoding: this.#stored.encoding,
      isTyped,
      warnings,
    };
  }

  /** The document changes only once every round has succeeded. */
  #edit(input: unknown, ...rounds: Round[]): TextEdit[] {
    const { bytes } = this.#stored;
    if (bytes && !this.#isKnownReversible) requireReversible(bytes, this.#stored);
    this.#isKnownReversible = true;
    const { tree } = this.#reading;
    const warnings: Warning[] = [];
    let reading = this.#reading;
    let edits: TextEdit[] = [];
    for (const round of rounds) {
      const changes = round(this.#contextOf(reading, isNode(input), warnings), reading.root);
      if (changes.length === 0) continue;
      const own = mergeEdits(reading.tree.text, changes);
      const text = applyEdits(reading.tree.text, own);
      // The offsets of a later round are not in the text that the caller has.
      const whole = { start: 0, end: tree.text.length, text };
      edits = reading === this.#reading ? own : narrowEdit(tree.text, whole);
      reading = readEdited(text, intendedValue(reading.root, changes), this.#options);
    }
    const isChanged = reading !== this.#reading;
    this.#reading = reading;
    if (isChanged && isSigned(tree)) {
      this.#warnOnce(
        'SIGNATURE_BROKEN',
        'The file is signed, and its signature no longer holds. Sign it again.',
      );
    }
    for (const { code, message } of warnings) this.#warnOnce(code, message);
    return edits;
  }

  #warnOnce(code: Warning['code'], message: string): void {
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    this.#options.onWarning?.({ code, message });
  }
}

/**
 * Opens text, a file's bytes or the result of `parseSyntax` for editing. The text must be free of
 * syntax errors, but its values need not be ones that can be evaluated.
 */
export function parseDocument(
  input: string | Uint8Array | SyntaxTree,
  options: ParseOptions = {},
): PSDocument {
  checkOptions(options);
  return new Document(input, options);
}
