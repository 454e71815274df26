import { keyText, type MapValue, type Value } from '@psdata/model/internal';
import { leafText } from '@psdata/rules/internal';
import { originOf, propertyOf } from '../format/vocabulary.js';

/** Colours and cursor moves, then titles and links, then the two-character codes. */
const TERMINAL_CODE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[@-_])/g;

function progressText(value: MapValue): string | undefined {
  const record = propertyOf(value, 'Record');
  if (record?.kind !== 'map' || originOf(record).tag !== 'PR') return undefined;
  return ['Activity', 'StatusDescription']
    .map((name) => keyText(propertyOf(record, name) as Value).trim())
    .filter(Boolean)
    .join(': ');
}

/** What a record says, without terminal codes. Empty for an object that has no text of its own. */
export function recordText(value: Value): string {
  const text = value.kind === 'leaf' ? leafText(value) : value.extra?.text;
  const progress = value.kind === 'map' ? progressText(value) : undefined;
  return (progress ?? text ?? '').replace(TERMINAL_CODE, '');
}
