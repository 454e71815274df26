import { ITEM_COST } from '../types/conversions/context.js';
import { toText } from '../types/conversions/text.js';
import { booleanLeaf, list, stringLeaf, type Value } from '../values/value.js';
import { comparerTo, isSameLetter } from './compare.js';
import type { OperatorContext } from './context.js';
import { likeMatcher } from './like.js';
import { operandError } from './operands.js';

type Test = (left: Value) => boolean;

function testFor(
  relation: string,
  right: Value,
  caseSensitive: boolean,
  context: OperatorContext,
): Test {
  if (relation === 'like') {
    const matches = likeMatcher(toText(right, context), caseSensitive, context);
    return (left) => matches(toText(left, context));
  }
  const compare = comparerTo(right, caseSensitive, context);
  if (relation === 'eq')
    return (left) => compare(left) === 0 || (!caseSensitive && isSameLetter(left, right));
  return (left) => {
    const sign = compare(left);
    if (sign === undefined) throw operandError(`-${relation}`, left, right);
    return sign === 0 ? relation.endsWith('e') : relation.startsWith('l') ? sign < 0 : sign > 0;
  };
}

/** `-eq`, `-like`, `-contains` and their kin, or undefined if the operator is none of them. */
export function comparison(
  name: string,
  left: Value,
  right: Value,
  context: OperatorContext,
): Value | undefined {
  const [, prefix, not, relation] =
    /^-([ci]?)(not)?(eq|[gl][et]|like|contains|in)$/.exec(name.replace(/ne$/, 'noteq')) ?? [];
  if (!relation) return undefined;
  const [subject, object] = relation === 'in' ? [right, left] : [left, right];
  const isSearch = relation === 'in' || relation === 'contains';
  const test = testFor(isSearch ? 'eq' : relation, object, prefix === 'c', context);
  if (subject.kind !== 'list') return booleanLeaf(test(subject) === !not);
  context.spend(subject.items.length * ITEM_COST);
  if (isSearch) return booleanLeaf(subject.items.some(test) === !not);
  // With a list on the left, a comparison picks the items that pass it.
  const items =
    relation === 'like'
      ? subject.items.map((item) => stringLeaf(toText(item, context)))
      : subject.items;
  return list(items.filter((item) => test(item) === !not));
}
