import { foldCase } from '@psdata/rules/internal';
import type { Range } from '@psdata/text';
import { unlessRefused } from '@psdata/text/internal';
import { valueFromJS, type ToNodeOptions } from '../javascript/from-js.js';
import { valueToJS, type PlainValue, type ToJSOptions } from '../javascript/to-js.js';
import { keyIdentity, keyText } from '../values/key-text.js';
import { extendPath } from '../values/path-text.js';
import {
  childrenOf,
  type LeafValue,
  type ListValue,
  type MapValue,
  type Primitive,
  type Value,
} from '../values/value.js';
import { isNode, VALUE } from './brand.js';
import type { PSLeaf, PSList, PSMap, PSNode } from './ps-node.js';

type Parent = ListView | MapView;

/** Nodes are made as they are asked for, so a large tree costs little until it is visited. */
abstract class View<V extends Value> {
  readonly kind: V['kind'];
  readonly type: string;
  readonly depth: number;
  readonly #value: V;
  readonly #parent: Parent | undefined;
  readonly #index: number;

  constructor(value: V, parent: Parent | undefined, index: number) {
    this.kind = value.kind;
    this.type = value.type;
    this.depth = parent ? parent.depth + 1 : 0;
    this.#value = value;
    this.#parent = parent;
    this.#index = index;
  }

  get [VALUE](): V {
    return this.#value;
  }

  get parent(): Parent | undefined {
    return this.#parent;
  }

  get root(): PSNode {
    return this.#parent?.root ?? (this as unknown as PSNode);
  }

  get key(): PSNode | undefined {
    return this.#parent?.kind === 'map' ? nodeOf(this.#parent.keyAt(this.#index)) : undefined;
  }

  get name(): Primitive | undefined {
    if (this.#parent?.kind !== 'map') return this.#parent && this.#index;
    const key = this.#parent.keyAt(this.#index);
    return key.kind === 'leaf' ? key.value : keyText(key);
  }

  get path(): string {
    return this.#parent?.pathTo(this.#index) ?? '';
  }

  get range(): Range | undefined {
    const { start, end } = this.#value;
    return start < 0 ? undefined : { start, end };
  }

  toJS(options?: ToJSOptions): PlainValue {
    return valueToJS(this.#value, options);
  }

  /** What `console.log` shows in Node.js, which prints a returned object in the node's place. */
  [Symbol.for('nodejs.util.inspect.custom')](): object {
    const node = this as unknown as PSNode;
    const { kind, path, type } = node;
    if (node.kind === 'leaf') return { kind, path, type, value: node.value };
    const value = unlessRefused(() => node.toJS());
    // Keys such as 1 and '1' have no plain form.
    return value ? { kind, path, type, value } : { kind, path, type, children: node.children };
  }
}

class LeafView extends View<LeafValue> implements PSLeaf {
  readonly value: Primitive = this[VALUE].value;
}

abstract class CollectionView<V extends ListValue | MapValue> extends View<V> {
  #children: PSNode[] | undefined;

  get cycle(): Parent | undefined {
    let ancestor = this[VALUE].shared ? this.parent : undefined;
    while (ancestor && ancestor[VALUE] !== this[VALUE]) ancestor = ancestor.parent;
    return ancestor;
  }

  get children(): readonly PSNode[] {
    const parent = this as unknown as Parent;
    return (this.#children ??= this.cycle
      ? []
      : childrenOf(this[VALUE]).map((value, index) => view(value, parent, index)));
  }
}

class ListView extends CollectionView<ListValue> implements PSList {
  get(name: Primitive): PSNode | undefined {
    return /^-?\d+$/.test(String(name)) ? this.children.at(Number(name)) : undefined;
  }

  pathTo(index: number): string {
    return extendPath(this.path, index);
  }
}

class MapView extends CollectionView<MapValue> implements PSMap {
  #indexes: Map<string, number[]> | undefined;

  #indexesOf(text: string): readonly number[] {
    if (!this.#indexes) {
      const indexes = (this.#indexes = new Map<string, number[]>());
      this[VALUE].keys.forEach((key, index) => {
        const identity = keyIdentity(key);
        if (!indexes.get(identity)?.push(index)) indexes.set(identity, [index]);
      });
    }
    return this.#indexes.get(foldCase(text)) ?? [];
  }

  keyAt(index: number): Value {
    return this[VALUE].keys[index] as Value;
  }

  get(name: Primitive): PSNode | undefined {
    const indexes = this.#indexesOf(String(name));
    const index =
      indexes.find((at) => (this.keyAt(at) as LeafValue).value === name) ??
      indexes.find((at) => keyText(this.keyAt(at)) === String(name)) ??
      indexes[0];
    return index === undefined ? undefined : this.children[index];
  }

  pathTo(index: number): string {
    const text = keyText(this.keyAt(index));
    // Keys of different types can have the same text, and then only the position tells them apart.
    return this.get(text) === this.children[index]
      ? extendPath(this.path, text)
      : `${this.path}[#${index}]`;
  }
}

function view(value: Value, parent: Parent | undefined, index: number): PSNode {
  if (value.kind === 'leaf') return new LeafView(value, parent, index);
  return value.kind === 'list'
    ? new ListView(value, parent, index)
    : new MapView(value, parent, index);
}

/** The root node of a value. */
export function nodeOf(value: Value): PSNode {
  return view(value, undefined, 0);
}

/** The tree of a JavaScript value. Nodes may stand anywhere inside it. */
export function toNode(value: unknown, options?: ToNodeOptions): PSNode {
  return isNode(value) ? value : nodeOf(valueFromJS(value, options));
}
