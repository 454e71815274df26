import { stringLeaf, type Value } from '@psdata/model/internal';
import { CUSTOM_OBJECT, STRING } from '@psdata/rules/internal';
import { errorAt, LineMap, PSDataError, type Hint, type WarningCode } from '@psdata/text';
import {
  choice,
  depthError,
  depthLimit,
  excerpt,
  explain,
  messageFields,
  type InputOptions,
} from '@psdata/text/internal';
import { lineageOf, type Lineage } from '../read/lineage.js';
import {
  elementParser,
  startAt,
  type Attributes,
  type Element,
  type ElementListener,
} from '../xml/elements.js';
import { fault, invalid } from '../xml/faults.js';
import { xmlText } from '../xml/input.js';
import { readCollection, readEmpty, type Member } from './collections.js';
import { evidentOrder, type DateOrder } from './cultures.js';
import { labelledText, readLeaf } from './leaves.js';

interface Options extends InputOptions {
  readonly maxDepth?: number | undefined;
  readonly dateOrder?: DateOrder | undefined;
}

/** The type that ConvertTo-Xml gives to the text of a property that lies past its -Depth. */
const CUT_PROPERTY = /^System\.Management\.Automation\.PS\w*Property$/;

const CUT =
  'ConvertTo-Xml wrote only a text in the place of a value. A higher -Depth may keep more, and so does Export-Clixml.';
const NOT_OF_TYPE = 'a text cannot be read as its Type, and stays a string.';
const EITHER_ORDER = 'a date is read with its month first, though its day could be first.';
const NOT_XML = 'The XML of ConvertTo-Xml starts with <Objects>. Save it with -As String.';
const NOT_CLOSED =
  'The document ends before </Objects>. It was cut short, or has a plain & that must be &amp;.';

const NAME_ORDER: Hint = {
  kind: 'name-date-order',
  text: "Say which it is with dateOrder: 'mdy' or 'dmy'.",
};

function checkRoot(tag: string, _: Attributes, start: number): void {
  if (tag === 'Objects') return;
  const problem = `The root element is <${excerpt(tag)}>, and that of ConvertTo-Xml is <Objects>.`;
  const text = "To read it as it is, use the format 'clixml'.";
  const hints: Hint[] = tag === 'Objs' ? [{ kind: 'name-format', subject: 'clixml', text }] : [];
  throw fault('INVALID_INPUT', start, explain(problem, ...hints));
}

/** An element whose end tag is still ahead. */
interface OpenElement {
  readonly name: string | undefined;
  readonly type: string | undefined;
  readonly contentStart: number;
  readonly children: Member[];
}

/** At its -Depth, ConvertTo-Xml puts the text of a whole object before the texts of its properties. */
function isCutObject({ type, children: [first, second] }: OpenElement): boolean {
  const isSummary = first?.name === undefined && first?.value.type === STRING;
  return isSummary && (second ? second.name !== undefined : type === CUSTOM_OBJECT);
}

function readObjects(xml: string, options: Options): Value[] {
  const maxDepth = depthLimit(options.maxDepth);
  const order =
    options.dateOrder === undefined
      ? evidentOrder(xml)
      : choice<DateOrder>('dateOrder', options.dateOrder, ['mdy', 'dmy']);
  const objects: Value[] = [];
  const open: OpenElement[] = [];
  const lineages = new Map<string, Lineage>();
  const warned = new Set<string>();

  /** Each kind of warning is given for its first place only. */
  function warn(code: WarningCode, { start }: Element, problem: string, ...hints: Hint[]): void {
    if (warned.size === warned.add(problem).size) return;
    const reason = explain(
      `On line ${new LineMap(xml).positionAt(start).line}, ${problem}`,
      ...hints,
    );
    options.onWarning?.({ code, ...messageFields(reason) });
  }

  function lineageFor(type: string | undefined): Lineage | undefined {
    if (!type) return undefined;
    if (!lineages.has(type)) lineages.set(type, lineageOf([type]));
    return lineages.get(type);
  }

  function readTyped(element: Element, type: string): Value {
    const { text } = element;
    if (text === type || CUT_PROPERTY.test(type)) {
      warn('INPUT_SKIPPED', element, CUT);
      return text === type ? labelledText(text, type) : stringLeaf(text);
    }
    const value = readLeaf(text, type, () => {
      if (!order) warn('AMBIGUOUS_INPUT', element, EITHER_ORDER, NAME_ORDER);
      return order ?? 'mdy';
    });
    if (!value) warn('AMBIGUOUS_INPUT', element, NOT_OF_TYPE);
    return value ?? labelledText(text, type);
  }

  function read(element: Element, opened: OpenElement): Value {
    const { type, contentStart, children } = opened;
    if (isCutObject(opened)) {
      warn('INPUT_SKIPPED', element, CUT);
      return readCollection(children.slice(1), lineageFor(type));
    }
    if (children.length > 0) return readCollection(children, lineageFor(type));
    if (contentStart === element.end) return readEmpty(lineageFor(type));
    if (/^\s*$/.test(element.text)) {
      const empty = readEmpty(lineageFor(type));
      if (empty.kind !== 'leaf') return empty;
      // XmlDocument.Save puts the end tag of an empty string on a line of its own.
      const content = xml.slice(contentStart, xml.lastIndexOf('<', element.end - 1));
      if (/^[\r\n]/.test(content) && xml.endsWith(content, element.start)) element.text = '';
    }
    return !type || type === STRING ? stringLeaf(element.text) : readTyped(element, type);
  }

  const listener: ElementListener = {
    enter({ tag, start, end }, attributes) {
      const expected = open.length > 0 ? 'Property' : 'Object';
      if (tag !== expected)
        throw invalid(start, `ConvertTo-Xml has <${expected}> here, and no <${excerpt(tag)}>.`);
      if (open.length > maxDepth) throw fault('MAX_DEPTH', start, depthError(maxDepth));
      const { Name: name, Type: type } = attributes ?? {};
      open.push({ name, type, contentStart: end, children: [] });
    },
    leave(element) {
      const opened = open.pop() as OpenElement;
      const value = read(element, opened);
      element.children = undefined;
      const parent = open.at(-1);
      if (parent) parent.children.push({ name: opened.name, start: element.start, value });
      else objects.push(value);
    },
  };

  const start = xml.search(/\S/);
  if (start < 0) throw invalid(0, 'The input is empty. ConvertTo-Xml writes at least <Objects />.');
  if (xml[start] !== '<') throw invalid(start, NOT_XML);
  let isClosed = false as boolean;
  const parser = elementParser(xml, startAt(start), listener, {
    onRoot: checkRoot,
    onRootEnd: () => (isClosed = true),
    onElement: () => undefined,
  });
  parser.write(xml.slice(start));
  if (!isClosed) throw invalid(xml.search(/&(?![#\w]+;)|$/), NOT_CLOSED);
  parser.close();
  return objects;
}

/** The value of each `<Object>` in what ConvertTo-Xml wrote. */
export function readObjectsXml(input: string | Uint8Array, options: Options): Value[] {
  const xml = xmlText(input, options).replace(/^\ufeff/, '');
  try {
    return readObjects(xml, options);
  } catch (error) {
    if (!(error instanceof PSDataError) || error.offset === undefined) throw error;
    const code = error.code === 'INVALID_CLIXML' ? 'INVALID_INPUT' : error.code;
    throw errorAt(xml, error.offset, code, error);
  }
}
