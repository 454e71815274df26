import { leaf, type Extra, type Value } from '@psdata/model/internal';
import { NULL } from '@psdata/rules/internal';

const MARK: Extra = {};

/** The `$null` that stands for no output. A pipeline drops it, unlike a written `$null`. */
export function noOutput(): Value {
  return { ...leaf(NULL, null), extra: MARK };
}

export function isNoOutput(value: Value): boolean {
  return value.extra === MARK;
}
