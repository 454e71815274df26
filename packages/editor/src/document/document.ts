import { select, type Path, type PlainValue, type PSNode } from '@psdata/model';
import {
  isNode,
  nodeOf,
  valueFromJS,
  valueOf,
  valueToJS,
  withLocalDates,
  type Value,
} from '@psdata/model/internal';
import type { ParseOptions } from '@psdata/reader';
import { resemblesSignature } from '@psdata/reader/internal';
import { PSDataError, type Warning } from '@psdata/text';
import { checkOptions, choice } from '@psdata/text/internal';
import { planAppendAll } from './edits/append.js';
import { refusal, type Change, type Edit } from './edits/edit.js';
import { outermost, planEach, planSetAll, requireMatches } from './edits/matches.js';
import { planDelete } from './edits/members.js';
import { fileStyle, type FileStyle } from './layout/style.js';
import { textOf, type Place } from './places/place.js';
import { rootPlace } from './places/root.js';
import { currentValue } from './places/tree.js';
import type { AppendOptions, PSDocument } from './ps-document.js';
import { findUnresolved, read, readEdited, requireResolved, type Reading } from './reading.js';
import { isReversible, load, save, saveUnchanged, type Stored } from './storage.js';

export class Document implements PSDocument {
  /** What cannot be evaluated is always kept; `#keepsUnresolved` says whether it is handed out. */
  readonly #options: ParseOptions;
  readonly #keepsUnresolved: boolean;
  readonly #stored: Stored;
  readonly #isSigned: boolean;
  /** PowerShell allows no statement after a comment that looks like a signature, even in `@( )`. */
  readonly #checksEachEdit: boolean;
  readonly #warned = new Set<string>();
  #root: Place;
  /** Of the current text. An edit drops it, and it is made again only when it is needed. */
  #reading: Reading | undefined;
  #style: FileStyle | undefined;

  constructor(input: string | Uint8Array, options: ParseOptions) {
    const unresolved = choice('unresolved', options.unresolved ?? 'error', ['error', 'keep']);
    this.#keepsUnresolved = unresolved === 'keep';
    this.#options = { ...options, unresolved: 'keep' };
    this.#stored = load(input, options);
    const { script, value } = (this.#reading = read(this.#stored.text, this.#options));
    this.#root = rootPlace(script, value, this.#options);
    this.#isSigned = script.signature !== undefined;
    const valueEnd = script.text.length - this.#root.after.length;
    this.#checksEachEdit = script.comments.some(
      ({ start, end }) => start < valueEnd && resemblesSignature(script.text, start, end),
    );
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
    const values = requireMatches(this.#root, path).map(currentValue);
    // Only a reading of the whole text can say where the fault is now.
    if (!this.#keepsUnresolved && values.some(findUnresolved)) this.select(path);
    const plain = values.map((value) => valueToJS(value, this.#options));
    return plain.length > 1 ? plain : (plain[0] as PlainValue);
  }

  select(path: Path): PSNode[] {
    const { script, value } = this.#read();
    const nodes = select(nodeOf(value), path);
    if (!this.#keepsUnresolved) {
      for (const node of nodes) requireResolved(script, valueOf(node), this.#options);
    }
    return nodes;
  }

  set(path: Path, input: unknown): void {
    const value = this.#valueOf(input);
    this.#edit(input, (edit) => planSetAll(edit, this.#root, path, value));
  }

  append(path: Path, input: unknown, options: AppendOptions = {}): void {
    checkOptions(options);
    const value = this.#valueOf(input);
    this.#edit(input, (edit) => planAppendAll(edit, this.#root, path, value, options));
  }

  delete(path: Path): void {
    const places = outermost(requireMatches(this.#root, path));
    this.#edit(undefined, () => planEach(places, planDelete));
  }

  toString(): string {
    return this.#reading?.script.text ?? this.#root.head + textOf(this.#root) + this.#root.after;
  }

  toBytes(): Uint8Array {
    const { text } = this.#read().script;
    if (text === this.#stored.text) return saveUnchanged(this.#stored);
    const { bytes, notice } = save(text, this.#stored, this.#options);
    if (notice) this.#warnOnce('ENCODING_CHANGED', notice);
    return bytes;
  }

  #read(): Reading {
    return (this.#reading ??= readEdited(this.toString(), currentValue(this.#root), this.#options));
  }

  #valueOf(input: unknown): Value {
    if (input !== undefined) return withLocalDates(valueFromJS(input, this.#options));
    throw new PSDataError(
      'UNSUPPORTED_VALUE',
      'The value is undefined. Give null for $null, or use delete.',
    );
  }

  #edit(input: unknown, plan: (edit: Edit) => Change[]): void {
    const { text, encoding } = this.#stored;
    if (!this.#style && !isReversible(this.#stored)) {
      throw refusal(
        `Saving in ${encoding} would change other bytes too. Convert the file to UTF-8 first.`,
      );
    }
    const style = (this.#style ??= fileStyle(text));
    const edit: Edit = {
      options: this.#options,
      style,
      encoding,
      isTyped: isNode(input),
      warnings: [],
    };
    const changes = plan(edit);
    if (changes.length === 0) return;
    this.#apply(changes);
    if (this.#isSigned) {
      this.#warnOnce(
        'SIGNATURE_BROKEN',
        'The file is signed, and its signature no longer holds. Sign it again.',
      );
    }
    for (const { code, message } of edit.warnings) this.#warnOnce(code, message);
  }

  #apply(changes: readonly Change[]): void {
    const before = this.#checksEachEdit ? this.#read() : undefined;
    this.#reading = undefined;
    for (const change of changes) change();
    if (!before) return;
    try {
      this.#read();
    } catch (error) {
      this.#reading = before;
      this.#root = rootPlace(before.script, before.value, this.#options);
      throw error;
    }
  }

  #warnOnce(code: Warning['code'], message: string): void {
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    this.#options.onWarning?.({ code, message });
  }
}

/**
 * Opens text or a file's bytes for editing. The text must be free of syntax errors, but its values
 * need not be ones that can be evaluated.
 */
export function parseDocument(input: string | Uint8Array, options: ParseOptions = {}): PSDocument {
  checkOptions(options);
  return new Document(input, options);
}
