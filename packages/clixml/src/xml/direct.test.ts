import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from '../read/parse.js';
import { stringify } from '../write/stringify.js';
import { readDirectly } from './direct.js';
import { elementParser, startAt, type Element } from './elements.js';

function withParser(text, progress, listener, onElement) {
  const rest = text.slice(progress.at);
  elementParser(text, progress, listener, { onRoot() {}, onElement })
    .write(rest)
    .close();
}

function withBoth(text, progress, listener, onElement) {
  readDirectly(text, progress, listener, onElement);
  withParser(text, progress, listener, onElement);
}

/** All that a listener is told. The text of an element with children is never used. */
function listen(read, text) {
  const events: unknown[] = [];
  const whole = (element: Element) => ({
    ...element,
    text: element.children ? '' : element.text,
    children: element.children?.map(({ start }) => start),
  });
  const listener = {
    enter: ({ tag, name, refId, start }) => events.push(['enter', tag, name, refId, start]),
    leave: (element) => events.push(['leave', whole(element)]),
  };
  try {
    read(text, startAt(0), listener, ({ start }) => events.push(['top', start]));
    return { events };
  } catch (error) {
    return { events, fault: (error as Error).message, offset: (error as { offset }).offset };
  }
}

const word = fc.string({
  unit: fc.constantFrom(...Array.from('ab <>&"\'\n\r\t_é😀')),
  maxLength: 5,
});
const record = fc.dictionary(fc.constantFrom('a', 'b&c', '"d"'), fc.oneof(word, fc.array(word)));
const documents = fc
  .tuple(fc.array(fc.oneof(word, fc.integer(), fc.constant(null), record)), fc.boolean())
  .map(([value, crlf]) => stringify(value).replaceAll('\n', crlf ? '\r\n' : '\n'));

const DAMAGE = [
  ...Array.from('<>&"/ \t\r\nx1:\0\x0b\x85\u2028\ufffe'),
  ...['', '\ud800', ']]>', '&amp;', '&apos;', '&#10;', '&lt', '<!-- -->', '<![CDATA[x]]>'],
  ...['<S>', '</S>', '<S />', '<1 />', '<S>\r\n</S>', '</Obj>', '</Objs>', ' N="x"', ' S="x"'],
];

test('takes what stringify writes, and reports what the XML parser reports', () => {
  fc.assert(
    fc.property(documents, (text) => {
      expect(listen(readDirectly, text)).toEqual(listen(withParser, text));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('on altered text, the XML parser takes over as if it had read all of it', () => {
  const damage = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...DAMAGE));
  fc.assert(
    fc.property(fc.noBias(documents), fc.noBias(damage), (original, [place, cut, insert]) => {
      const at = place % (original.length + 1);
      const text = original.slice(0, at) + insert + original.slice(at + cut);
      expect(listen(withBoth, text)).toEqual(listen(withParser, text));
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('what was read before it stopped is not returned twice', () => {
  const text = stringify('one').replace('</Objs>', '<!-- late --><S>two</S></Objs>');
  expect(listen(readDirectly, text).events).toHaveLength(3);
  expect(parse(text)).toEqual(['one', 'two']);
});
