import type { PSDataError } from '@psdata/text';
import { excerpt, explain, type RecordReader } from '@psdata/text/internal';
import { HEADER, NAMESPACE } from '../format/vocabulary.js';
import { readDirectly } from './direct.js';
import {
  elementParser,
  startAt,
  type Attributes,
  type Element,
  type ElementListener,
  type Progress,
} from './elements.js';
import { fault, invalid, locating } from './faults.js';

function checkRoot(tag: string, attributes: Attributes, start: number): void {
  const [name, prefix] = tag.split(':').reverse();
  if (name === 'Objects') {
    const problem = 'This is the output of ConvertTo-Xml and not CLIXML, whose root is <Objs>.';
    const text = "Read it with @psdata/formats, in the format 'objects-xml'.";
    const reason = explain(problem, { kind: 'name-format', subject: 'objects-xml', text });
    throw fault('INVALID_CLIXML', start, reason);
  }
  if (name !== 'Objs') {
    const reason = `The root element is <${excerpt(tag)}>, so this is other XML and not CLIXML, whose root is <Objs>. Export the data with Export-Clixml.`;
    throw invalid(start, reason);
  }
  const namespace = attributes[prefix ? `xmlns:${prefix}` : 'xmlns'] ?? NAMESPACE;
  if (namespace !== NAMESPACE) {
    throw invalid(start, `The namespace of <Objs> is not that of CLIXML. It must be ${NAMESPACE}.`);
  }
  const version = attributes.Version ?? '1.1';
  if (!/^1(\.\d+){1,3}$/.test(version)) {
    throw invalid(start, `This is CLIXML version '${excerpt(version)}'. Only 1.x can be read.`);
  }
}

/** Where the XML starts: after a BOM, a stream's header and blank lines. */
function skipOpening(text: string): number {
  const first = text.search(/\S/);
  if (first < 0) throw invalid(0, 'The input is empty. CLIXML has at least an <Objs> element.');
  const afterHeader = text.startsWith(HEADER, first) ? first + HEADER.length : first;
  const start = text.length - text.slice(afterHeader).trimStart().length;
  if (text[start] === '<') return start;
  const reason =
    'CLIXML starts with <Objs>. If this is the captured output of PowerShell, read it with parseStream.';
  throw invalid(start, reason);
}

/** Up to where the last element ends. A cut inside a text would stop `readDirectly` for the next piece. */
function wholeElements(text: string): string {
  let end = text.lastIndexOf('>');
  while (end > 0 && text[end - 1] !== '/') {
    const start = text.lastIndexOf('<', end);
    if (text[start + 1] === '/') break;
    end = start < 0 ? -1 : text.lastIndexOf('>', start);
  }
  return text.slice(0, end + 1);
}

/** For a text that has ended while its root is open. */
function unfinished(text: string, { base, at }: Progress): PSDataError {
  if (!/<\/[\w:]*Objs>\s*$/.test(text.slice(-100))) {
    const reason = explain(
      'The document ends before </Objs>, so it was cut short. Export it again.',
      {
        kind: 'take-whole-objects',
        text: 'To take its complete objects, read it with parseStream.',
      },
    );
    return fault('UNCLOSED', base + text.length, reason);
  }
  // The parser takes all that follows such a mark for its content.
  const reason =
    'An entity, comment or CDATA section never ends. Write a plain & as &amp; and a plain < as &lt;.';
  const mark = /&(?![#\w]+;)|<[!?]/g;
  mark.lastIndex = at - base;
  return invalid(base + (mark.exec(text)?.index ?? text.length), reason);
}

function checkRest(text: string, end: number, base: number): void {
  const rest = text.slice(end - base).trimStart();
  if (rest === '' || /^<[!?]/.test(rest)) return;
  const reason =
    'There is more after </Objs>. Remove it, or read several documents with parseStream.';
  throw invalid(base + text.length - rest.length, reason);
}

/** Reads one CLIXML document. Its records are what `convert` makes of each child of the root. */
export function documentReader<T>(
  listener: ElementListener,
  convert: (element: Element) => T,
): RecordReader<T> {
  const progress = startAt(0);

  function read(text: string, isEnd: boolean, onElement: (element: Element) => void): void {
    if (!progress.opening) progress.at = skipOpening(text);
    readDirectly(text, progress, listener, onElement);
    const { base, at } = progress;
    let isClosed = false as boolean;
    const parser = elementParser(text, progress, listener, {
      onRoot: checkRoot,
      onElement,
      onRootEnd(end) {
        isClosed = true;
        // The next parser could not go on after `<Objs />`, so it starts over.
        if (end === progress.at) progress.opening = '';
        checkRest(text, end, base);
      },
    });
    parser.write(text.slice(at - base));
    if (!isEnd) return;
    if (!isClosed) throw unfinished(text, progress);
    parser.close();
  }

  return ({ text, isEnd }, emit) => {
    const { base } = progress;
    const whole = isEnd ? text : wholeElements(text);
    if (!isEnd && whole.length <= progress.at - base) return 0;
    locating(text, () => read(whole, isEnd, (element) => emit(convert(element))), base);
    if (progress.opening) progress.base = progress.open[0]?.start ?? progress.at;
    return progress.base - base;
  };
}
