import { select, type Path, type PlainValue, type PSNode } from '@psdata/model';
import {
  isNode,
  missingKeys,
  valueFromJS,
  withLocalDates,
  type Value,
} from '@psdata/model/internal';
import type { ParseOptions } from '@psdata/reader';
import { parseSyntax, type SyntaxTree } from '@psdata/syntax';
import { isSigned, isSyntaxTree } from '@psdata/syntax/internal';
import { applyEdits, PSDataError, type TextEdit, type Warning } from '@psdata/text';
import { checkOptions, choice } from '@psdata/text/internal';
import { appendAll } from './edits/append.js';
import { forEachNode, intendedValue, mergeEdits, type Change } from './edits/change.js';
import type { EditContext } from './edits/context.js';
import { deleteNodes } from './edits/delete.js';
import { addKeys, setValue } from './edits/values.js';
import { fileStyle, type FileStyle } from './layout/style.js';
import { Outline } from './outline/outline.js';
import type { AppendOptions, PSDocument } from './ps-document.js';
import { read, readEdited, requireResolved, type Reading } from './reading.js';
import { refusal } from './refusal.js';
import { isReversible, load, save, saveUnchanged, type Stored } from './storage.js';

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

  get(path: Path): PlainValue {
    const values = this.#select(path, true).map((node) => node.toJS(this.#options));
    return values.length > 1 ? values : (values[0] as PlainValue);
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
    const nodes = outermost(select(this.#reading.root, path, { required: true }));
    return this.#edit(undefined, (context) => [deleteNodes(context, nodes)]);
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

  #edit(input: unknown, plan: (context: EditContext, root: PSNode) => Change[]): TextEdit[] {
    const { encoding } = this.#stored;
    if (!this.#style && !isReversible(this.#stored)) {
      throw refusal(
        `Saving in ${encoding} would change other bytes too. Convert the file to UTF-8 first.`,
      );
    }
    const { tree, root } = this.#reading;
    const context: EditContext = {
      tree,
      outline: new Outline(this.#reading),
      options: this.#options,
      style: (this.#style ??= fileStyle(tree.text)),
      encoding,
      isTyped: isNode(input),
      warnings: [],
    };
    const changes = plan(context, root);
    if (changes.length === 0) return [];
    const edits = mergeEdits(tree.text, changes);
    this.#reading = readEdited(
      applyEdits(tree.text, edits),
      intendedValue(root, changes),
      this.#options,
    );
    if (isSigned(tree)) {
      this.#warnOnce(
        'SIGNATURE_BROKEN',
        'The file is signed, and its signature no longer holds. Sign it again.',
      );
    }
    for (const { code, message } of context.warnings) this.#warnOnce(code, message);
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
