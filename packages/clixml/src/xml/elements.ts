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

/** How far a text has been read. One parser can take over from another at the end of any tag. */
export interface Progress {
  /** The offset in the whole input at which the text at hand starts. All other offsets are in the whole. */
  base: number;
  /** Where the last tag ended. The end of the root does not count. */
  at: number;
  /** All up to the end of the root's start tag, once that is read. */
  opening: string;
  /** The outermost first, without the root. The text at hand holds their start tags. */
  readonly open: Element[];
}

export function startAt(offset: number): Progress {
  return { base: 0, at: offset, opening: '', open: [] };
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

/** The tags that bring a new parser to where the last one stopped. */
function openTags(text: string, { base, opening, open }: Progress): string {
  return opening + open.map(({ start, end }) => text.slice(start - base, end - base)).join('');
}

/** A parser to be fed `text` from `progress.at` on. It knows no entities but XML's own five. */
export function elementParser(
  text: string,
  progress: Progress,
  listener: ElementListener,
  { onRoot, onRootEnd, onElement }: ElementOutline,
): SaxesParser {
  const { base, open } = progress;
  const from = progress.at - base;
  // Tracking lines and namespaces is slow. An error's line is worked out from its offset.
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  let prefix: string | undefined = onRoot ? undefined : '';
  const prefixOf = (name: string): string => name.slice(0, name.indexOf(':') + 1);

  const lead = openTags(text, progress);
  parser.on('opentag', ({ name }) => (prefix ??= prefixOf(name)));
  if (lead) parser.write(lead);
  /** Where the parser is in `text`. */
  const position = (): number => from + parser.position - lead.length;
  let current = open.at(-1);
  // Text that the last parser saw after the last tag comes again.
  if (current) current.text = '';

  function strayText(): PSDataError {
    const at = progress.at + text.slice(progress.at - base).search(/[^\0- ]/);
    return invalid(at, 'There is text where only elements can be. Put it in one, or remove it.');
  }

  function addText(piece: string): void {
    if (current && !current.children) current.text += piece;
    else if (!isXmlSpace(piece)) throw strayText();
  }

  function enter(element: Element, attributes: Attributes): void {
    if (current?.children) current.children.push(element);
    else if (current) {
      if (!isXmlSpace(current.text)) throw strayText();
      current.children = [element];
    }
    open.push((current = element));
    listener.enter(element, attributes);
  }

  parser.on('opentag', ({ name, attributes }) => {
    const end = position();
    const start = base + tagStart(text, end);
    if (prefix === undefined) {
      prefix = prefixOf(name);
      progress.opening = text.slice(from, end);
      onRoot?.(name, attributes, start);
    } else {
      const element: Element = {
        tag: prefix && name.startsWith(prefix) ? name.slice(prefix.length) : name,
        name: attributes.N,
        refId: attributes.RefId,
        stream: current ? undefined : attributes.S,
        start,
        end: base + end,
        text: '',
        children: undefined,
        value: undefined,
      };
      enter(element, attributes);
    }
    progress.at = base + end;
  });
  parser.on('closetag', ({ name, isSelfClosing }) => {
    const end = position();
    // The parser closes what is open before it reports an end tag that does not match.
    if (!isSelfClosing && !endsWithTag(text, end, name)) {
      const reason = `This end tag does not match the open <${excerpt(name)}>. Add </${excerpt(name)}> or correct the tag.`;
      throw invalid(base + tagStart(text, end), reason);
    }
    const element = open.pop();
    if (!element) return onRootEnd?.(base + end);
    progress.at = element.end = base + end;
    listener.leave(element);
    current = open.at(-1);
    if (!current) onElement(element);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('doctype', () => {
    const at = base + text.indexOf('<!DOCTYPE', from);
    throw invalid(at, 'PowerShell writes no DOCTYPE, and none is read. Remove it.');
  });
  parser.on('error', ({ message }) => {
    const reason = `This is not well-formed XML: ${excerpt(message.replace(/\.$/, ''))}. The file is damaged or was edited wrongly.`;
    throw invalid(base + Math.max(from, Math.min(position(), text.length) - 1), reason);
  });
  return parser;
}
