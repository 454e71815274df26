import { excerpt, explain } from '@psdata/text/internal';
import { HEADER, NAMESPACE } from '../format/vocabulary.js';
import { elementParser, type Attributes, type Element, type ElementListener } from './elements.js';
import { fault, invalid } from './faults.js';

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

/** Reads a text that is one CLIXML document, and reports each child of its root. */
export function readDocument(
  text: string,
  listener: ElementListener,
  onElement: (element: Element) => void,
): void {
  const start = skipOpening(text);
  const parser = elementParser(text, start, listener, {
    onRoot: checkRoot,
    onElement,
    onRootEnd: checkRest,
  });
  let isClosed = false as boolean;

  function checkRest(end: number): void {
    isClosed = true;
    const rest = text.slice(end).trimStart();
    if (rest === '' || /^<[!?]/.test(rest)) return;
    const reason =
      'There is more after </Objs>. Remove it, or read several documents with parseStream.';
    throw invalid(text.length - rest.length, reason);
  }

  parser.write(text.slice(start));
  if (isClosed) parser.close();
  else if (!/<\/[\w:]*Objs>\s*$/.test(text.slice(-100))) {
    const reason =
      'The document ends before </Objs>, so it was cut short. Export it again, or read its complete objects with parseStream.';
    throw fault('UNCLOSED', text.length, reason);
  } else {
    // The parser takes all that follows such a mark for its content.
    const reason =
      'An entity, comment or CDATA section never ends. Write a plain & as &amp; and a plain < as &lt;.';
    const unfinished = /&(?![#\w]+;)|<[!?]/g;
    unfinished.lastIndex = start + 1;
    throw invalid(unfinished.exec(text)?.index ?? text.length, reason);
  }
}
