import type { Value } from '@psdata/model/internal';
import type { PSDataError } from '@psdata/text';
import { excerpt } from '@psdata/text/internal';
import { SaxesParser } from 'saxes';
import { invalid } from './faults.js';

/** An XML element, with the attributes that CLIXML uses. */
export interface Element {
  readonly tag: string;
  /** The attribute `N`. */
  readonly name: string | undefined;
  readonly refId: string | undefined;
  /** The attribute `S`. */
  readonly stream: string | undefined;
  readonly start: number;
  end: number;
  /** The text of an element that has no children. */
  text: string;
  children: Element[] | undefined;
  /** Takes the place of the children once they are read, so a document is never held as a tree. */
  value: Value | undefined;
}

/** Is told of every element, in document order. */
export interface ElementListener {
  /** `attributes` are given by `elementParser` only. */
  enter(element: Element, attributes?: Attributes): void;
  leave(element: Element): void;
}

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface ElementOutline {
  /** Given when the text starts with a root element, which is then not an element to report. */
  readonly onRoot?: (tag: string, attributes: Attributes, start: number) => void;
  readonly onRootEnd?: (end: number) => void;
  /** Called with each outermost element once it is whole. */
  readonly onElement: (element: Element) => void;
}

const SLASH = 0x2f;
const LESS_THAN = 0x3c;
const SPACE = 0x20;

function isXmlSpace(text: string): boolean {
  for (let index = 0; index < text.length; index++)
    if (text.charCodeAt(index) > SPACE) return false;
  return true;
}

/** Where the tag that stops at `end` starts. No `<` can be inside a tag. */
function tagStart(text: string, end: number): number {
  let start = end - 1;
  while (start > 0 && text.charCodeAt(start) !== LESS_THAN) start--;
  return start;
}

/** Whether the end tag that stops at `end` is that of `name`. */
function endsWithTag(text: string, end: number, name: string): boolean {
  let at = end - 2;
  while (text.charCodeAt(at) <= SPACE) at--;
  for (let index = name.length - 1; index >= 0; index--, at--) {
    if (text.charCodeAt(at) !== name.charCodeAt(index)) return false;
  }
  return text.charCodeAt(at) === SLASH;
}

/** A parser to be fed `text` from `offset` on. It knows no entities but XML's own five. */
export function elementParser(
  text: string,
  offset: number,
  listener: ElementListener,
  { onRoot, onRootEnd, onElement }: ElementOutline,
): SaxesParser {
  // Tracking lines and namespaces is slow. An error's line is worked out from its offset.
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  const open: Element[] = [];
  let current: Element | undefined;
  let isRootAhead = onRoot !== undefined;
  let prefix = '';
  let lastTagEnd = offset;

  function strayText(): PSDataError {
    const at = lastTagEnd + text.slice(lastTagEnd).search(/[^\0- ]/);
    return invalid(at, 'There is text where only elements can be. Put it in one, or remove it.');
  }

  function addText(piece: string): void {
    if (current && !current.children) current.text += piece;
    else if (!isXmlSpace(piece)) throw strayText();
  }

  function enter(element: Element, attributes: Attributes): void {
    if (current) {
      if (current.children) current.children.push(element);
      else if (isXmlSpace(current.text)) current.children = [element];
      else throw strayText();
      open.push(current);
    }
    listener.enter((current = element), attributes);
  }

  parser.on('opentag', ({ name, attributes }) => {
    const end = offset + parser.position;
    const start = tagStart(text, end);
    if (isRootAhead) {
      isRootAhead = false;
      prefix = name.slice(0, name.indexOf(':') + 1);
      onRoot?.(name, attributes, start);
    } else {
      const element: Element = {
        tag: prefix && name.startsWith(prefix) ? name.slice(prefix.length) : name,
        name: attributes.N,
        refId: attributes.RefId,
        stream: current ? undefined : attributes.S,
        start,
        end,
        text: '',
        children: undefined,
        value: undefined,
      };
      enter(element, attributes);
    }
    lastTagEnd = end;
  });
  parser.on('closetag', ({ name, isSelfClosing }) => {
    lastTagEnd = offset + parser.position;
    // The parser closes what is open before it reports an end tag that does not match.
    if (!isSelfClosing && !endsWithTag(text, lastTagEnd, name)) {
      const reason = `This end tag does not match the open <${excerpt(name)}>. Add </${excerpt(name)}> or correct the tag.`;
      throw invalid(tagStart(text, lastTagEnd), reason);
    }
    const element = current;
    if (!element) return onRootEnd?.(lastTagEnd);
    element.end = lastTagEnd;
    listener.leave(element);
    current = open.pop();
    if (!current) onElement(element);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('doctype', () => {
    const at = text.indexOf('<!DOCTYPE', offset);
    throw invalid(at, 'PowerShell writes no DOCTYPE, and none is read. Remove it.');
  });
  parser.on('error', ({ message }) => {
    const reason = `This is not well-formed XML: ${excerpt(message.replace(/\.$/, ''))}. The file is damaged or was edited wrongly.`;
    throw invalid(Math.max(offset, Math.min(offset + parser.position, text.length) - 1), reason);
  });
  return parser;
}
