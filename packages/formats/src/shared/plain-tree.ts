import { toNode } from '@psdata/model';
import {
  childrenOf,
  cycleError,
  keyKindError,
  keyText,
  SECURE_STRING,
  secureStringError,
  showKey,
  valueOf,
  withPath,
  type LeafValue,
  type MapValue,
  type PathStep,
  type Value,
} from '@psdata/model/internal';
import { isAscii, leafText } from '@psdata/rules/internal';
import { DEFAULT_MAX_SIZE, PSDataError } from '@psdata/text';
import { count, depthError, depthLimit } from '@psdata/text/internal';
import type { CommonWriteOptions, TextWriteOptions } from '../options.js';
import { unsupported } from './errors.js';
import { numberText } from './exact-numbers.js';
import { expansionError, ownSize } from './expansion.js';

export function describeKind(value: Value): string {
  if (value.kind !== 'leaf') return `a ${value.kind}`;
  return value.value === null ? 'null' : 'a single value';
}

/** A leaf in a format that has nothing but text. */
export function plainText(value: LeafValue): string {
  return numberText(value) ?? leafText(value);
}

/** For formats with no escapes, where half a surrogate pair would become U+FFFD. */
export function checkEncodable(
  text: string,
  steps: readonly PathStep[],
  { ascii }: TextWriteOptions,
): void {
  if (ascii && !isAscii(text)) {
    const reason =
      'This text is not ASCII, and the format has no escapes. Write it as UTF-8, or use a format such as JSON.';
    throw unsupported(reason, steps);
  }
  if (!/\p{Cs}/u.test(text)) return;
  throw unsupported('This text has half a surrogate pair, which only an escape can spell.', steps);
}

function checkKeys({ keys }: MapValue): void {
  const byText = new Map<string, Value>();
  for (const key of keys) {
    if (key.type === SECURE_STRING) throw secureStringError();
    if (key.kind !== 'leaf') throw keyKindError(key);
    const earlier = byText.get(keyText(key));
    if (earlier) {
      const reason = `The keys ${showKey(earlier)} and ${showKey(key)} would become the same text. Only CLIXML keeps both.`;
      throw new PSDataError('DUPLICATE_KEY', reason);
    }
    byText.set(keyText(key), key);
  }
}

function hasSameKeys({ keys }: MapValue, other: MapValue | undefined): boolean {
  if (keys.length !== other?.keys.length) return false;
  return keys.every((key, index) => {
    const { type, value } = other.keys[index] as LeafValue;
    return key.kind === 'leaf' && key.type === type && Object.is(key.value, value);
  });
}

/**
 * For a format that has no types or references. It refuses cycles, SecureStrings and keys with no
 * text of their own, so that a writer can simply descend. `place` is where `root` stands in the data.
 */
export function checkPlainTree(
  root: Value,
  options: CommonWriteOptions,
  place: readonly PathStep[] = [],
): void {
  const maxDepth = depthLimit(options.maxDepth);
  const maxSize = count('maxSize', options.maxSize ?? DEFAULT_MAX_SIZE);
  const steps = [...place];
  const ancestors: Value[] = [];
  /** Records repeat their keys, so those of the last map at each depth need no second check. */
  const checked: MapValue[] = [];
  const visited = new Set<Value>();
  let repeatedSize = 0;

  function visit(value: Value, isInRepeat: boolean): void {
    const isRepeated = isInRepeat || (value.shared === true && visited.has(value));
    if (isRepeated && (repeatedSize += ownSize(value)) > maxSize) throw expansionError(maxSize);
    if (value.shared) visited.add(value);
    if (value.type === SECURE_STRING) throw secureStringError();
    if (value.kind === 'leaf') return;
    if (ancestors.includes(value)) throw cycleError();
    if (steps.length >= maxDepth) throw depthError(maxDepth);
    if (value.kind === 'map' && !hasSameKeys(value, checked[steps.length]))
      checkKeys((checked[steps.length] = value));
    ancestors.push(value);
    const children = childrenOf(value);
    for (let index = 0; index < children.length; index++) {
      steps.push(value.kind === 'list' ? index : keyText(value.keys[index] as Value));
      visit(children[index] as Value, isRepeated);
      steps.pop();
    }
    ancestors.pop();
  }

  withPath(steps, () => visit(root, false));
}

/** The value of a plain value or a node, which has passed `checkPlainTree`. */
export function plainTreeOf(data: unknown, options: CommonWriteOptions): Value {
  const root = valueOf(toNode(data, options));
  checkPlainTree(root, options);
  return root;
}
