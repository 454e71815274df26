import {
  keyText,
  map,
  withPath,
  type ListValue,
  type MapValue,
  type PathStep,
  type Value,
} from '@psdata/model/internal';
import { CUSTOM_OBJECT } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import { escapeText } from '../format/escapes.js';
import { originOf, ROOT_TAG, type Origin } from '../format/vocabulary.js';
import { inlineOf, leafParts, type Inline } from './leaf-parts.js';
import { typeNamesOf } from './type-names.js';

/** Import-Clixml refuses a value that has more objects than this around it. */
const MAX_NESTING = 48;

/** Writes one document, in the layout of Export-Clixml. */
export class DocumentWriter {
  #lines: string[] = [];
  readonly #objectIds = new WeakMap<Value, number>();
  readonly #typeIds = new Map<string, number>();
  #steps: PathStep[] = [];
  #indent = '  ';
  #isEmpty = true;
  #objects = 0;
  #nesting = 0;

  /** The text of a top-level object, after the root's start tag if it is the first. `steps` lead to it, for errors. */
  add(value: Value, steps: readonly PathStep[]): string {
    this.#lines = [this.#isEmpty ? `<${ROOT_TAG}>` : ''];
    this.#isEmpty = false;
    this.#steps = [...steps];
    withPath(this.#steps, () => this.#value(value, ''));
    return this.#lines.join('\n');
  }

  /** The rest of the document, without a final line end. */
  end(): string {
    return this.#isEmpty ? `<${ROOT_TAG} />` : '\n</Objs>';
  }

  #line(text: string): void {
    this.#lines.push(this.#indent + text);
  }

  #open(tag: string, attributes = ''): void {
    this.#line(`<${tag}${attributes}>`);
    this.#indent += '  ';
  }

  #close(tag: string): void {
    this.#indent = this.#indent.slice(2);
    this.#line(`</${tag}>`);
  }

  #element<T>(
    tag: string,
    attributes: string,
    children: readonly T[],
    writeChild: (child: T, index: number) => void,
  ): void {
    if (children.length === 0) this.#line(`<${tag}${attributes} />`);
    else {
      this.#open(tag, attributes);
      children.forEach(writeChild);
      this.#close(tag);
    }
  }

  #inline([tag, content]: Inline, attributes = ''): void {
    this.#line(tag === 'Nil' ? `<Nil${attributes} />` : `<${tag}${attributes}>${content}</${tag}>`);
  }

  #child(value: Value, step: PathStep, attributes: string): void {
    this.#steps.push(step);
    if (++this.#nesting > MAX_NESTING) {
      const reason = `Import-Clixml reads no value that is inside more than ${MAX_NESTING} lists and maps. Flatten the data.`;
      throw new PSDataError('MAX_DEPTH', reason);
    }
    this.#value(value, attributes);
    this.#nesting--;
    this.#steps.pop();
  }

  #value(value: Value, attributes: string): void {
    const known = this.#objectIds.get(value);
    const inline = inlineOf(value);
    const { properties, typeNames, tag } = originOf(value);
    const isBare = !properties && !value.shared && (!typeNames?.length || tag !== undefined);
    if (known !== undefined) this.#line(`<Ref${attributes} RefId="${known}" />`);
    else if (inline && isBare) this.#inline(inline, attributes);
    else this.#object(value, inline, attributes);
  }

  #object(value: Value, inline: Inline | undefined, attributes: string): void {
    const origin = value.kind === 'leaf' && !inline ? leafParts(value) : originOf(value);
    const id = this.#objects++;
    if (value.shared ?? origin.properties?.shared) this.#objectIds.set(value, id);
    this.#open('Obj', `${attributes} RefId="${id}"`);
    if (!inline || origin.typeNames) this.#typeNames(typeNamesOf(value));
    if (origin.text !== undefined) this.#inline(['ToString', escapeText(origin.text)]);
    const content = inline ?? (origin.underlying && inlineOf(origin.underlying));
    if (content) this.#inline(content);
    else if (value.kind === 'list') this.#list(value, origin);
    else if (value.kind === 'map' && value.type === CUSTOM_OBJECT) this.#properties(value, origin);
    else if (value.kind === 'map') this.#dictionary(value);
    if (origin.properties) this.#properties(origin.properties, origin);
    this.#close('Obj');
  }

  #typeNames(names: readonly string[]): void {
    if (names.length === 0) return;
    const key = JSON.stringify(names);
    const known = this.#typeIds.get(key);
    const id = known ?? this.#typeIds.size;
    this.#typeIds.set(key, id);
    if (known !== undefined) this.#line(`<TNRef RefId="${id}" />`);
    else
      this.#element('TN', ` RefId="${id}"`, names, (name) => this.#inline(['T', escapeText(name)]));
  }

  #list({ items }: ListValue, { tag = 'LST' }: Origin): void {
    this.#element(tag, '', items, (item, index) => this.#child(item, index, ''));
  }

  #dictionary({ keys, values }: MapValue): void {
    this.#element('DCT', '', keys, (key, index) => {
      this.#open('En');
      this.#child(key, keyText(key), ' N="Key"');
      this.#child(values[index] as Value, keyText(key), ' N="Value"');
      this.#close('En');
    });
  }

  #properties(properties: MapValue, { adapted = 0, metadata }: Origin): void {
    const { length } = properties.keys;
    if (adapted > 0) this.#members('Props', '', properties, length - adapted, length);
    const extended = metadata
      ? map([...metadata.keys, ...properties.keys], [...metadata.values, ...properties.values])
      : properties;
    const count = extended.keys.length - adapted;
    if (count > 0) this.#members('MS', '', extended, 0, count);
  }

  #members(tag: string, attributes: string, owner: MapValue, from: number, to: number): void {
    this.#element(tag, attributes, owner.keys.slice(from, to), (key, index) => {
      const name = keyText(key);
      const value = owner.values[from + index] as Value;
      const named = ` N="${escapeText(name)}"`;
      if (value.kind === 'map' && originOf(value).tag === 'MS') {
        this.#members('MS', named, value, 0, value.keys.length);
      } else this.#child(value, name, named);
    });
  }
}
