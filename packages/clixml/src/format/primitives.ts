// The elements that hold one value as text. Each type's descriptor names its element.
import type { Primitive } from '@psdata/model';
import { convert, DESCRIPTORS, stringLeaf, type LeafValue } from '@psdata/model/internal';
import { unlessRefused } from '@psdata/text/internal';
import { readXmlDate, writeXmlDate } from './dates.js';
import { readDuration, writeDuration } from './durations.js';
import { escapeText, unescapeText } from './escapes.js';
import { integerReader, readDecimal, readFloat, writeFloat } from './xml-numbers.js';

export interface PrimitiveForm {
  readonly tag: string;
  readonly type: string;
  /** From an element's text. Undefined if that is no value of the type. */
  readonly read: (text: string) => Primitive | undefined;
  /** From a leaf's text to an element's. */
  readonly write: (text: string) => string;
}

type Spelling = Pick<PrimitiveForm, 'read' | 'write'>;

/** A text cast to a leaf's type, or undefined if the cast refuses it. */
export function castString(text: string, type: string): LeafValue | undefined {
  return unlessRefused(() => convert(stringLeaf(text), type) as LeafValue);
}

/** Content that may have white space around it. */
function token(read: Spelling['read'], write: Spelling['write'] = escapeText): Spelling {
  return { read: (text) => read(text.trim()), write };
}

/** Import-Clixml loads the document, and loading XML turns every line end into LF. */
function readXml(text: string): string {
  return unescapeText(text).replace(/\r\n?/g, '\n');
}

function readBoolean(text: string): boolean | undefined {
  if (text === 'true' || text === '1') return true;
  return text === 'false' || text === '0' ? false : undefined;
}

function readChar(text: string): string | undefined {
  return /^\d+$/.test(text) && Number(text) <= 0xffff
    ? String.fromCharCode(Number(text))
    : undefined;
}

function readSingle(text: string): number | undefined {
  const number = readFloat(text);
  return number === undefined ? undefined : Math.fround(number);
}

/** By the `content` that a type's descriptor names. */
const SPELLINGS = {
  string: () => ({ read: unescapeText, write: escapeText }),
  document: () => ({ read: readXml, write: escapeText }),
  boolean: () => token(readBoolean, (text) => text.toLowerCase()),
  char: () => token(readChar, (text) => String(text.charCodeAt(0))),
  integer: (type) => token(integerReader(type)),
  float: () => token(readSingle, writeFloat),
  double: () => token(readFloat, writeFloat),
  decimal: () => token(readDecimal),
  dateTime: () => token(readXmlDate, writeXmlDate),
  duration: () => token(readDuration, writeDuration),
  cast: (type) => token((text) => castString(text, type)?.value),
} satisfies Record<string, (type: string) => Spelling>;

function formsBy(field: 'tag' | 'type'): ReadonlyMap<string, PrimitiveForm> {
  const forms = new Map<string, PrimitiveForm>();
  for (const [type, { clixml }] of DESCRIPTORS) {
    if (!clixml?.tag) continue;
    const form = { tag: clixml.tag, type, ...SPELLINGS[clixml.content](type) };
    forms.set(form[field], form);
  }
  return forms;
}

export const FORMS_BY_TAG = /* @__PURE__ */ formsBy('tag');
export const FORMS_BY_TYPE = /* @__PURE__ */ formsBy('type');

/** Whether an element of this name is a value. */
export function isValueTag(tag: string): boolean {
  return FORMS_BY_TAG.has(tag) || /^(Obj|Ref|Nil|BA|SS|SBK|PR)$/.test(tag);
}
