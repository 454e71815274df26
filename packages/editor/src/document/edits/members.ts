// The edit of one place, whatever form its list or map has.
import {
  list,
  map,
  NULL,
  UNRESOLVED,
  valueFromJS,
  type PathStep,
  type Value,
} from '@psdata/model/internal';
import { parseScript, type Statement } from '@psdata/reader/internal';
import { foldCase } from '@psdata/rules/internal';
import { excerpt } from '@psdata/text/internal';
import { isBlank } from '../../check/manifest/fields.js';
import { indentAfter, newlineIn } from '../layout/gaps.js';
import { startsLine } from '../layout/style.js';
import { textOf, type Place, type Written } from '../places/place.js';
import { childPlaces, currentValue, keyOf, replaceValue } from '../places/tree.js';
import { isLone } from '../places/wrappers.js';
import { sameValue } from '../same-value.js';
import { spell, type Spot } from '../spelling/spell.js';
import {
  adopt,
  editableBody,
  refusal,
  requireNoAssignment,
  type Change,
  type Edit,
} from './edit.js';
import { deleteItem, dropGuard, guard, planAppendItem } from './lists.js';
import { deleteLine, planAddLine, planSetLine } from './string-data.js';
import { deleteEntry, planAddEntry } from './tables.js';

function spotOf(edit: Edit, place: Place): Spot {
  return {
    owner: place.owner,
    indent: indentAfter(place.head) ?? place.indent,
    newline: newlineIn(place.after) ?? edit.style.newline,
    expand: startsLine(place) || newlineIn(textOf(place)) !== undefined,
  };
}

function planReplace(edit: Edit, place: Place, spelled: Written): Change {
  const written = adopt(edit, place.owner, place.key, spelled);
  return () => {
    // A file with no statement gets its first on a line of its own.
    if (!place.owner && textOf(place) === '') {
      if (/[^\r\n\ufeff]$/.test(place.head.slice(-1))) place.head += edit.style.newline;
      place.after = edit.style.newline;
    }
    const isItem = place.owner?.value.kind === 'list';
    // Outside `@( )` the comma is what makes the list.
    const wasGuarded = place.owner?.body?.form === 'array' && place.value.kind === 'list';
    if (wasGuarded && written.value.kind !== 'list') dropGuard(place);
    replaceValue(place, written);
    if (isItem) guard(place);
  };
}

/** Undefined if the place already holds this value as a literal, in whatever spelling. */
export function planSet(edit: Edit, place: Place, value: Value): Change | undefined {
  const body = place.owner && editableBody(place.owner);
  const old = place.source;
  if (old?.statement.kind === 'leaf' && sameValue(value, place.value)) return undefined;
  if (body?.form === 'strings') return planSetLine(edit, body, place, value);
  requireNoAssignment(place);
  const written = spell(edit, value, { ...spotOf(edit, place), old });
  return written.source.script.text === textOf(place)
    ? undefined
    : planReplace(edit, place, written);
}

/** `$null` or `''`, written in the place of a value that is still to come. */
export function isPlaceholder({ source, value }: Place): boolean {
  return source?.statement.kind === 'leaf' && isBlank(value);
}

/** Beside `'Az.Accounts'`, the path `Az.Storage` was probably meant as one more such key. */
function warnOfDottedKeys(edit: Edit, table: Place, names: readonly PathStep[]): void {
  const prefix = foldCase(`${names[0]}.`);
  const similar = childPlaces(table)
    .map(keyOf)
    .find((key) => foldCase(key).startsWith(prefix));
  if (similar === undefined) return;
  const message = `A table ${excerpt(String(names[0]))} was added beside the key '${excerpt(similar)}'. To add one key with dots, quote it in the path: '${excerpt(names.join('.'))}'.`;
  edit.warnings.push({ code: 'KEY_NESTED', message });
}

/** Adds the first of `names` to a map, and the others as tables inside one another. */
export function planAdd(
  edit: Edit,
  place: Place,
  names: readonly PathStep[],
  value: Value,
): Change | undefined {
  const nest = (keys: readonly PathStep[]): Value =>
    keys.reduceRight((inner, key) => map([valueFromJS(key)], [inner]), value);
  const { kind, type } = place.value;
  if (isPlaceholder(place)) return planSet(edit, place, nest(names));
  if (kind !== 'map' && type !== UNRESOLVED) {
    const what = kind === 'list' ? 'a list' : 'a single value';
    throw refusal(`This is ${what}, not a table, so no key can be added to it. Set it as a whole.`);
  }
  const body = editableBody(place);
  const [name = '', ...rest] = names;
  // String data has no tables inside it, so the dots can only be part of the key.
  if (body.form === 'strings') return planAddLine(edit, place, body, names.join('.'), value);
  if (rest.length > 0) warnOfDottedKeys(edit, place, names);
  return planAddEntry(edit, place, body, name, nest(rest));
}

/** Makes a list of a lone value and a new one. The old text stays as it is. */
export function planPair(edit: Edit, place: Place, value: Value): Change {
  const added = spell(edit, value, {
    ...spotOf(edit, place),
    expand: false,
    neighbour: place.source,
  });
  const pair = `${textOf(place)}, ${added.source.script.text}`;
  const script = parseScript(place.key ? pair : `@(${pair})`, edit.options);
  const source = { script, statement: script.statements[0] as Statement, options: edit.options };
  return planReplace(edit, place, { source, value: list([currentValue(place), added.value]) });
}

export function planAppend(edit: Edit, place: Place, value: Value): Change | undefined {
  const { kind, type } = place.value;
  if (kind === 'list') return planAppendItem(edit, place, editableBody(place), value);
  if (kind === 'map') {
    throw refusal(
      'This is a table, not a list. Set a key to add to it, or set a list in its place.',
    );
  }
  if (place.owner && editableBody(place.owner).form === 'strings') {
    throw refusal('A ConvertFrom-StringData block holds only strings, not lists.');
  }
  const statement = place.source?.statement;
  if (type === NULL && statement?.kind === 'leaf') return planSet(edit, place, list([value]));
  if (statement && isLone(statement, place.value)) return planPair(edit, place, value);
  throw refusal(
    'This value is computed and may be a list or not, so nothing can be appended. Set it as a whole.',
  );
}

export function planDelete(place: Place): Change {
  const { owner } = place;
  if (!owner) throw refusal('The root cannot be deleted. Set it to an empty table.');
  const body = editableBody(owner);
  requireNoAssignment(place);
  if (body.form === 'strings') return () => deleteLine(body, place);
  return body.form === 'table'
    ? () => deleteEntry(body, place)
    : () => deleteItem(owner, body, place);
}
