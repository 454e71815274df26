import type { Range } from '@psdata/text';
import type { PlainValue, ToJSOptions } from '../javascript/to-js.js';
import type { Primitive } from '../values/value.js';

interface NodeBase {
  /** The .NET type's full name. `$null` has `'null'`, and text left unevaluated `'unresolved'`. */
  readonly type: string;
  /** Its key in a map or its index in a list. The root has none. */
  readonly name: Primitive | undefined;
  /** Its key in a map as a node, which has the key's type and range. */
  readonly key: PSNode | undefined;
  readonly parent: PSList | PSMap | undefined;
  readonly root: PSNode;
  /** 0 for the root. */
  readonly depth: number;
  /** The path that selects exactly this node from the root, whose own path is `''`. */
  readonly path: string;
  /** Where it stands in the text that it was read from. */
  readonly range: Range | undefined;
  toJS(options?: ToJSOptions): PlainValue;
}

export interface PSLeaf extends NodeBase {
  readonly kind: 'leaf';
  /** Exact. What JavaScript has no primitive for (a decimal, a date) is its round-trip text. */
  readonly value: Primitive;
}

interface CollectionBase extends NodeBase {
  /** In order. Empty for a `cycle`. */
  readonly children: readonly PSNode[];
  /** The ancestor that this is a reference back to. Only CLIXML has these. */
  readonly cycle: PSList | PSMap | undefined;
}

export interface PSList extends CollectionBase {
  readonly kind: 'list';
  /** The item at an index; a negative one counts from the end. */
  get(name: Primitive): PSNode | undefined;
}

export interface PSMap extends CollectionBase {
  readonly kind: 'map';
  /** The entry with this key. Case is ignored, unless the map has keys that differ only by it. */
  get(name: Primitive): PSNode | undefined;
}

/** A PowerShell value with its .NET type and its place in a tree. */
export type PSNode = PSLeaf | PSList | PSMap;
