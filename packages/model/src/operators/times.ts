import { INT32, leafText } from '@psdata/rules/internal';
import { convert } from '../types/conversions/convert.js';
import { ticksOfSpan, TIME_SPAN, timeSpanText } from '../types/descriptors/time-span.js';
import { DESCRIPTORS } from '../types/registry.js';
import { keyText } from '../values/key-text.js';
import { leaf, type LeafValue, type Value } from '../values/value.js';

function timeLeaf(type: string, text: string | undefined): Value | undefined {
  return text === undefined ? undefined : leaf(type, text);
}

/** Adds a time span to a date or a time span, or subtracts one, or subtracts two dates. */
export function timeResult(name: string, left: LeafValue, right: LeafValue): Value | undefined {
  // A sign before a time span is 0 plus or minus it.
  if (left.type === INT32 && right.type === TIME_SPAN)
    return timeResult(name, convert(left, TIME_SPAN) as LeafValue, right);
  const { type } = left;
  const { addTicks, subtract } = DESCRIPTORS.get(type) ?? {};
  const rightAs = (wanted: string): string => keyText(convert(right, wanted));
  if (name === '-' && subtract && right.type !== TIME_SPAN) {
    // After a date and a minus, text or a number could be a date as well as a time span.
    if (addTicks && right.type !== type) return undefined;
    return timeLeaf(TIME_SPAN, timeSpanText(subtract(leafText(left), rightAs(type))));
  }
  if (!addTicks || !'+-'.includes(name)) return undefined;
  const ticks = ticksOfSpan(rightAs(TIME_SPAN));
  return timeLeaf(type, addTicks(leafText(left), name === '-' ? -ticks : ticks));
}
