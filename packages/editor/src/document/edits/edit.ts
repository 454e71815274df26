import {
  convert,
  HASHTABLE,
  list,
  map,
  OBJECT_ARRAY,
  ORDERED,
  shortTypeName,
  UNRESOLVED,
  type Value,
} from '@psdata/model/internal';
import type { ParseNodeOptions } from '@psdata/reader';
import { setsVariable, visit } from '@psdata/reader/internal';
import { PSDataError, type Warning } from '@psdata/text';
import { excerpt } from '@psdata/text/internal';
import type { FileStyle } from '../layout/style.js';
import { bodyOf } from '../places/open.js';
import { lineage, textOf, type Body, type Place, type Written } from '../places/place.js';
import { samePlainValue, sameValue } from '../same-value.js';

/** What one call of `set`, `append` or `delete` works with. */
export interface Edit {
  readonly options: ParseNodeOptions;
  readonly style: FileStyle;
  readonly encoding: string;
  /** The value was given as a node, so even its plain types are meant. */
  readonly isTyped: boolean;
  /** To be given once the edit is made. */
  readonly warnings: Warning[];
}

/** Planning an edit may throw and changes nothing. Its `Change` does the work and cannot fail. */
export type Change = () => void;

export function refusal(reason: string): PSDataError {
  return new PSDataError('INVALID_EDIT', reason);
}

/** The body of a list or map whose members are written out. */
export function editableBody(place: Place): Body {
  const body = bodyOf(place);
  if (body.form === 'script') {
    throw refusal(
      'This is one of several statements in the file. Only what is inside it can be edited.',
    );
  }
  if (body.form !== 'computed') return body;
  const written = lineage(place).find(({ source }) => source) ?? place;
  const how = written.value.type === UNRESOLVED ? 'cannot be evaluated' : 'is computed';
  throw refusal(
    `The value of ${excerpt(textOf(written))} ${how}, so a part of it cannot be edited. Set it as a whole.`,
  );
}

/** Other values may read a variable that this one sets. */
export function requireNoAssignment({ source }: Place): void {
  visit(source ? [source.statement] : [], (node) => {
    if (setsVariable(node)) throw refusal('This value sets a variable, which others may need.');
  });
}

function castInto(
  { value: { type } }: Place,
  key: Value | undefined,
  value: Value,
): Value | undefined {
  if (type === HASHTABLE || type === ORDERED || type === OBJECT_ARRAY) return value;
  try {
    const whole = convert(key ? map([key], [value]) : list([value]), type);
    return whole.kind === 'map'
      ? whole.values[0]
      : whole.kind === 'list'
        ? whole.items[0]
        : undefined;
  } catch (error) {
    throw error instanceof PSDataError ? refusal(error.reason) : error;
  }
}

/** A new member as the casts around it leave it. They must not turn it into another value. */
export function adopt(
  edit: Edit,
  owner: Place | undefined,
  key: Value | undefined,
  written: Written,
): Written {
  if (!owner) return written;
  const value = castInto(owner, key, written.value);
  if (!value || !(edit.isTyped ? sameValue : samePlainValue)(written.value, value)) {
    const type = shortTypeName(owner.value.type);
    throw refusal(
      `The cast to [${type}] around it would change this value. Give one that fits the type.`,
    );
  }
  return adopt(edit, owner.spreads ? owner.owner : undefined, undefined, { ...written, value });
}
