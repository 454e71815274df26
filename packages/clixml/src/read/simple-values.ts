// The values that hold no other object, and so need no state.
import {
  leaf,
  map,
  SECURE_STRING,
  shapeOf,
  stringLeaf,
  type LeafValue,
  type Value,
} from '@psdata/model/internal';
import { CUSTOM_OBJECT, NULL, OBJECT, SCRIPT_BLOCK, STRING } from '@psdata/rules/internal';
import type { PSDataError } from '@psdata/text';
import { excerpt } from '@psdata/text/internal';
import { readBase64 } from '../format/bytes.js';
import { unescapeText } from '../format/escapes.js';
import { FORMS_BY_TAG, type PrimitiveForm } from '../format/primitives.js';
import { BYTE_ARRAY, PROGRESS_FIELDS, PROGRESS_RECORD, type Origin } from '../format/vocabulary.js';
import type { Element } from '../xml/elements.js';
import { childElements, elementText, expectEmpty, invalid, misplaced } from '../xml/faults.js';

function notOfType({ tag, text, start }: Element, type: string): PSDataError {
  const reason = `'${excerpt(text)}' in <${tag}> is not a valid ${type}. Correct the text, or use <S> for a string.`;
  return invalid(start, reason);
}

function readPrimitive(element: Element, { type, read }: PrimitiveForm): LeafValue {
  const value = read(elementText(element));
  if (value === undefined) throw notOfType(element, type);
  return leaf(type, value, element.start, element.end);
}

function readNil(element: Element): LeafValue {
  expectEmpty(element);
  return leaf(NULL, null, element.start, element.end);
}

function readBytes(element: Element): Value {
  const bytes = readBase64(elementText(element));
  if (!bytes) throw notOfType(element, `${BYTE_ARRAY} in base64`);
  return { ...(shapeOf(bytes) as Value), start: element.start, end: element.end };
}

/** A string, as Import-Clixml reads it: a file's text must not turn into code. */
function readScriptBlock(element: Element): Value {
  const extra: Origin = { typeNames: [SCRIPT_BLOCK, OBJECT], tag: 'SBK' };
  return { ...leaf(STRING, unescapeText(elementText(element)), element.start, element.end), extra };
}

function readSecureString(element: Element): Value {
  const content = elementText(element);
  const extra: Origin = { tag: 'SS', secret: () => content };
  return { ...leaf(SECURE_STRING, SECURE_STRING, element.start, element.end), extra };
}

function readProgress(element: Element): Value {
  const children = childElements(element);
  const values = PROGRESS_FIELDS.map(({ tag, form }, index) => {
    const child = children[index];
    if (!child) throw invalid(element.start, `This progress record lacks its <${tag}>. Add it.`);
    if (tag === 'S' && child.tag === 'Nil') return readNil(child);
    if (child.tag !== tag) throw misplaced(child, `<${tag}>`);
    return readPrimitive(child, FORMS_BY_TAG.get(form) as PrimitiveForm);
  });
  const surplus = children[values.length];
  if (surplus) throw misplaced(surplus, '</PR>');
  const keys = PROGRESS_FIELDS.map(({ name }) => stringLeaf(name));
  const extra: Origin = { typeNames: [PROGRESS_RECORD, OBJECT], tag: 'PR' };
  return { ...map(keys, values, CUSTOM_OBJECT, element.start, element.end), extra };
}

/** Undefined if the element is not one of these values. */
export function readSimpleValue(element: Element): Value | undefined {
  const form = FORMS_BY_TAG.get(element.tag);
  if (form) return readPrimitive(element, form);
  switch (element.tag) {
    case 'Nil':
      return readNil(element);
    case 'BA':
      return readBytes(element);
    case 'SBK':
      return readScriptBlock(element);
    case 'SS':
      return readSecureString(element);
    case 'PR':
      return readProgress(element);
    default:
      return undefined;
  }
}
