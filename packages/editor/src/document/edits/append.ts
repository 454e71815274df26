// Appending by path: to lists, and to what stands for a list of none or one.
import type { Path } from '@psdata/model';
import {
  childrenOf,
  keyText,
  list,
  resolvePath,
  runtimeKey,
  type PathStep,
  type Value,
} from '@psdata/model/internal';
import { lookUp } from '../../check/manifest/fields.js';
import { findCommentedEntry } from '../layout/commented-keys.js';
import { noMatch } from '../no-match.js';
import { bodyOf } from '../places/open.js';
import type { Place } from '../places/place.js';
import { currentValue, PLACES } from '../places/tree.js';
import { isLone } from '../places/wrappers.js';
import type { AppendOptions } from '../ps-document.js';
import type { Change, Edit } from './edit.js';
import { manifestListAt, warnOfExports } from './manifest-lists.js';
import { missingKeys, planEach } from './matches.js';
import { isPlaceholder, planAdd, planAppend, planPair, planSet } from './members.js';

/** Equal as PowerShell sees it: the case of strings and the order of keys do not count. */
function isSameItem(left: Value, right: Value): boolean {
  if (left.kind === 'leaf' || right.kind === 'leaf')
    return left.kind === right.kind && runtimeKey(left) === runtimeKey(right);
  if (left.kind !== right.kind || childrenOf(left).length !== childrenOf(right).length)
    return false;
  return childrenOf(left).every((child, index) => {
    const other =
      left.kind === 'map'
        ? lookUp(right, keyText(left.keys[index] as Value))
        : childrenOf(right)[index];
    return other !== undefined && isSameItem(child, other);
  });
}

function hasItem(place: Place, item: Value, isInManifest: boolean): boolean {
  const old = currentValue(place);
  // Only in a manifest does a table stand for a list of one.
  if (old.kind === 'map' && !isInManifest) return false;
  const items = old.kind === 'list' ? old.items : [old];
  // A module that is required in some version is required.
  const names = isInManifest ? items.flatMap((other) => lookUp(other, 'ModuleName') ?? []) : [];
  return [...items, ...names].some((other) => isSameItem(other, item));
}

/** The list's items are read only where they matter, or a run of appends would take quadratic time. */
function planAppendAt(edit: Edit, place: Place, item: Value, unique = false): Change | undefined {
  const key = manifestListAt(place, []);
  if (unique && hasItem(place, item, key !== undefined)) return undefined;
  if (!key) return planAppend(edit, place, item);

  warnOfExports(edit, key, place, item);
  const table = place.value.kind === 'map' ? currentValue(place) : undefined;
  const isEmptyTable = table?.kind === 'map' && table.keys.length === 0;
  if (isPlaceholder(place) || isEmptyTable) return planSet(edit, place, list([item]));
  const isOneTable = table && place.source && isLone(place.source.statement, table);
  return (isOneTable ? planPair : planAppend)(edit, place, item);
}

function isCommentedOut(edit: Edit, table: Place, [name, inner]: readonly PathStep[]): boolean {
  if (table.value.kind !== 'map' || typeof name !== 'string' || inner !== undefined) return false;
  const body = bodyOf(table);
  return body.form === 'table' && findCommentedEntry(body, name, edit.options) !== undefined;
}

export function planAppendAll(
  edit: Edit,
  root: Place,
  path: Path,
  item: Value,
  { create, unique }: AppendOptions,
): Change[] {
  const { steps, matches } = resolvePath(PLACES, root, path);
  if (matches.length > 0)
    return planEach(matches, (place) => planAppendAt(edit, place, item, unique));

  const missing = missingKeys(root, steps);
  const isMeant = ([place, names]: [Place, PathStep[]]): boolean =>
    manifestListAt(place, names) !== undefined || isCommentedOut(edit, place, names);
  const meant = new Map(create ? missing : [...missing].filter(isMeant));
  if (meant.size === 0) throw noMatch(root, steps);
  return planEach([...meant.keys()], (place) => {
    const names = meant.get(place) ?? [];
    const key = manifestListAt(place, names);
    if (key) warnOfExports(edit, key, undefined, item);
    // A manifest's keys are written in their usual case.
    return planAdd(edit, place, key?.split('.').slice(-names.length) ?? names, list([item]));
  });
}
