import { keyIdentity, leaf, map, type MapValue, type Value } from '@psdata/model/internal';
import { CUSTOM_OBJECT, isIntegerType, leafText } from '@psdata/rules/internal';
import { originOf, type Origin } from '../format/vocabulary.js';
import type { Element } from '../xml/elements.js';
import { derivedLeaf, enumLeaf } from './derived-leaves.js';
import type { Lineage } from './lineage.js';

/** What the children of one `<Obj>` hold. */
export interface ObjectParts {
  lineage: Lineage | undefined;
  /** From `<ToString>`. */
  text: string | undefined;
  /** A primitive or a container. */
  content: Value | undefined;
  /** From `<Props>`. */
  adapted: MapValue | undefined;
  /** From `<MS>`. */
  extended: MapValue | undefined;
}

const NAMELESS: Origin = { typeNames: [] };

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/** Which of a second set of names the first does not hide, and all the names together. */
interface Union {
  readonly second: readonly Value[];
  readonly shown: readonly number[];
  readonly keys: readonly Value[];
}

/** The last union with each first set. Objects of one type share their arrays of names. */
const unions = /* @__PURE__ */ new WeakMap<readonly Value[], Union>();

function unionOf(first: readonly Value[], second: readonly Value[]): Union {
  const known = unions.get(first);
  if (known?.second === second) return known;
  const taken = new Set(first.map(keyIdentity));
  const shown = second.flatMap((key, index) => (taken.has(keyIdentity(key)) ? [] : index));
  const union = {
    second,
    shown,
    keys: [...first, ...shown.map((index) => second[index] as Value)],
  };
  unions.set(first, union);
  return union;
}

/** PowerShell lists extended properties first, and each hides an adapted one of its name. */
function merge(first: MapValue | undefined, second: MapValue | undefined): MapValue | undefined {
  if (!first || !second) return first ?? second;
  const { shown, keys } = unionOf(first.keys, second.keys);
  const values = first.values.concat(shown.map((index) => second.values[index] as Value));
  return map(keys, values, CUSTOM_OBJECT);
}

/** What PowerShell adds to a CimInstance so that it can rebuild its class. */
function isMetadata(key: Value): boolean {
  return (
    key.kind === 'leaf' && (key.value === '__ClassMetadata' || key.value === '__InstanceMetadata')
  );
}

function pick({ keys, values }: MapValue, wanted: (key: Value) => boolean): MapValue {
  const picked = values.filter((_, index) => wanted(keys[index] as Value));
  return map(keys.filter(wanted), picked, CUSTOM_OBJECT);
}

function splitMetadata(all: MapValue | undefined): [data?: MapValue, metadata?: MapValue] {
  if (!all?.keys.some(isMetadata)) return [all];
  return [pick(all, (key) => !isMetadata(key)), pick(all, isMetadata)];
}

/** A copy of the value, field by field, because a spread is slow and this runs for every object. */
function withExtra(value: Value, extra: Origin, { start, end }: Element): Value {
  const { kind, type } = value;
  if (kind === 'leaf') return { kind, type, start, end, value: value.value, extra };
  if (kind === 'list') return { kind, type, start, end, items: value.items, extra };
  return { kind, type, start, end, keys: value.keys, values: value.values, extra };
}

/** An `<Obj>` around another one adds properties to it. */
function unwrap(parts: ObjectParts, inner: Value): ObjectParts {
  const { properties, text } = originOf(inner);
  const isBag = inner.type === CUSTOM_OBJECT;
  return {
    ...parts,
    text: parts.text ?? text,
    content: isBag ? undefined : inner,
    extended: merge(parts.extended, isBag ? (inner as MapValue) : properties),
  };
}

/** The value of an `<Obj>`: a leaf, a container, or a map of its properties. */
export function assembleObject(given: ObjectParts, element: Element): Value {
  const inner = given.content;
  const parts = inner?.extra ? unwrap(given, inner) : given;
  const { lineage, text, content, adapted } = parts;
  const [extended, metadata] = lineage?.isCim ? splitMetadata(parts.extended) : [parts.extended];
  const properties = merge(extended, adapted);
  const bag = properties ?? map([], [], CUSTOM_OBJECT);
  const isPlain =
    text === undefined && !adapted && !metadata && !inner?.extra && !(content && properties);
  if (isPlain) return withExtra(content ?? bag, lineage?.extra ?? NAMELESS, element);

  const extra: Mutable<Origin> = Object.assign({}, NAMELESS, inner?.extra, lineage?.extra);
  if (text !== undefined) extra.text = text;
  if (metadata) extra.metadata = metadata;
  extra.adapted = bag.keys.length - (extended?.keys.length ?? 0);
  let value = content;
  if (!content) {
    if (extra.tag) delete extra.tag;
    value = text === undefined ? undefined : derivedLeaf(lineage, text, bag);
    if (value) extra.derived = true;
  } else if (content.kind === 'leaf' && isIntegerType(content.type)) {
    value = enumLeaf(lineage, text ?? leafText(content)) ?? content;
    if (value !== content) extra.underlying = leaf(content.type, content.value);
  }
  if (value && bag.keys.length > 0) extra.properties = bag;
  return withExtra(value ?? bag, extra, element);
}
