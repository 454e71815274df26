import {
  applyToJSON,
  childrenOf,
  keyText,
  nodeOf,
  shapeOf,
  type Shape,
  type Value,
} from '@psdata/model/internal';
import { BOOLEAN, INT32, NULL, STRING } from '@psdata/rules/internal';
import { PSDataError } from '@psdata/text';
import type { Collection } from './collections.js';
import { formatCredential } from './converters.js';
import { frameValue, plainFrame } from './frames.js';
import { keyOfShape, nameOf, toKey } from './keys.js';
import { formatLeaf } from './leaves.js';
import { floatLiteral } from './number-literals.js';
import type { WriterSettings } from './options.js';
import { propertiesOf } from './properties.js';
import { formatString } from './strings.js';

/** A leaf's finished text, or a collection that is still to be laid out. */
export type PreparedMember = string | Collection;

const PLAIN_TYPES = [STRING, INT32, BOOLEAN, NULL];

/** The text of the commonest leaves, which need no cast in any mode and no value made for them. */
function formatPlain(
  input: unknown,
  newline: string | undefined,
  settings: WriterSettings,
): string | undefined {
  switch (typeof input) {
    case 'string':
      return formatString(input, newline, settings);
    case 'boolean':
      return input ? '$true' : '$false';
    case 'number':
      if (Number.isSafeInteger(input) && !Object.is(input, -0)) return String(input);
      return Number.isFinite(input) ? floatLiteral(input) : undefined;
    default:
      return input === null ? '$null' : undefined;
  }
}

/** A replacer's list of keys picks a map's entries and sets their order. */
function pickEntries(collection: Collection, names: readonly (string | number)[]): Collection {
  const { keys, members } = collection;
  if (!keys) return collection;
  const wanted = names.map(String);
  const picked = keys
    .map((key, index) => ({ key, member: members[index], place: wanted.indexOf(nameOf(key)) }))
    .filter(({ place }) => place >= 0)
    .sort((a, b) => a.place - b.place);
  return {
    ...collection,
    keys: picked.map(({ key }) => key),
    members: picked.map(({ member }) => member),
  };
}

function collectionOf(
  shape: Exclude<Shape, { kind: 'leaf' }>,
  source: unknown,
  holder: unknown,
  settings: WriterSettings,
): Collection {
  if (shape.kind === 'items') {
    const frame = plainFrame(false, settings);
    return { source, holder, keys: undefined, members: shape.items, ofValues: false, frame };
  }
  if (shape.kind === 'entries') {
    const frame = plainFrame(true, settings);
    const keys = shape.keys.every((key) => typeof key === 'string')
      ? shape.keys
      : shape.keys.map(toKey);
    return { source, holder, keys, members: shape.values, ofValues: false, frame };
  }
  const [frame, content] = frameValue(shape, settings);
  const keys = content.kind === 'map' ? content.keys.map(keyOfShape) : undefined;
  return { source, holder, keys, members: childrenOf(content), ofValues: true, frame };
}

/** The cast around a typed collection would silently convert a stand-in of another type, or fail. */
function refuseOtherType(standIn: unknown, { keys, frame: { implied } }: Collection): void {
  if (!implied || (keys && standIn === undefined)) return;
  const shape = shapeOf(standIn);
  if ('type' in shape && shape.type === implied) return;
  const reason = `The replacer must give a ${implied} here. Use cast(), or replace the whole collection.`;
  throw new PSDataError('INVALID_CAST', reason);
}

/** What a replacer is given for one of the model's values. */
function replacerInput(value: Value): unknown {
  const isPlain = value.kind === 'leaf' && PLAIN_TYPES.includes(value.type) && !value.extra;
  return isPlain ? value.value : nodeOf(value);
}

/** A credential is written as one piece, unless a replacer hides or changes a part of it. */
function isLeftWhole(value: Value, holder: unknown, { replacer }: WriterSettings): boolean {
  if (!replacer || value.kind !== 'map') return true;
  return value.keys.map(keyText).every((name, index) => {
    if (typeof replacer !== 'function') return replacer.includes(name);
    const input = replacerInput(value.values[index] as Value);
    return Object.is(replacer.call(holder, name, input), input);
  });
}

/**
 * What is to be written for one member of `parent`, after `toJSON` and the replacer. Undefined is
 * left for the caller to drop or to write as `$null`. A string may take lines if `newline` is given.
 */
export function prepareMember(
  parent: Collection,
  index: number,
  step: string | number,
  settings: WriterSettings,
  newline: string | undefined,
): PreparedMember | undefined {
  const { replacer } = settings;
  let source = parent.members[index];
  let input = source;
  let shape: Shape | undefined;
  if (!parent.ofValues) input = applyToJSON(source, step);
  else if (typeof replacer !== 'function') shape = source as Value;
  else input = replacerInput(source as Value);
  if (typeof replacer === 'function') {
    const replaced = replacer.call(parent.holder, String(step), input);
    if (!Object.is(replaced, input)) refuseOtherType((source = input = replaced), parent);
  }
  if (input === undefined) return undefined;

  const text = settings.explicit ? undefined : formatPlain(input, newline, settings);
  if (text) return text;
  shape ??= shapeOf(input);
  if ('type' in shape) {
    // Each place has a node of its own, but a cycle comes back to the same value.
    source = shape;
    const credential = settings.dialect && formatCredential(shape, settings);
    if (credential && isLeftWhole(shape, input, settings)) return credential;
    if (settings.highFidelity) shape = propertiesOf(shape) ?? shape;
  }
  if (shape.kind === 'leaf') return formatLeaf(shape, settings, newline, parent.frame.implied);
  const collection = collectionOf(shape, source, input, settings);
  return typeof replacer === 'object' ? pickEntries(collection, replacer) : collection;
}
