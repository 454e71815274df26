import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { document, inPieces, OPEN, outcomeOf } from '../../test/documents.js';
import { detailsOf, iterate, iterateNodes, parse, parseNodes, stringify } from '../index.js';

const object = (id, members) => `<Obj RefId="${id}"><MS>${members}</MS></Obj>`;
const ref = (id, name = '') => `<Ref ${name && `N="${name}" `}RefId="${id}" />`;
const FAMILY = document(
  object(0, `<S N="Name">kiln</S>${ref(0, 'Self')}`) + object(1, ref(0, 'Owner')) + ref(0) + ref(1),
);

test.each([
  ['what Export-Clixml writes', stringify([{ a: [1, 'é<'] }, null, '', [[]]], { enumerate: true })],
  ['references', FAMILY],
  ['references in another form', FAMILY.replaceAll('<Ref ', '<Ref\n')],
  ['no objects', `${OPEN.slice(0, -1)} />`],
  ['only empty elements', document('<Nil />'.repeat(3))],
  [
    'a prefix',
    '<p:Objs xmlns:p="http://schemas.microsoft.com/powershell/2004/04"><p:Obj><p:LST><p:S>a</p:S><I32>1</I32></p:LST></p:Obj></p:Objs>',
  ],
  [
    'all that XML has',
    `\ufeff<?xml version="1.0"?>\r\n<!-- </S> -->${document('<S>a\r\nb/><![CDATA[</S>]]>&#x41;<!-- <Nil /> -->😀</S >')}<!-- </Objs> -->\n`,
  ],
])('gives what parse gives, in pieces of any size: %s', async (_, xml) => {
  for (const size of [1, 2, 13, 1000])
    for (const pieces of [inPieces(xml, size), inPieces(Buffer.from(xml), size)]) {
      expect(await outcomeOf(iterate(pieces))).toEqual({ objects: parse(xml) });
      expect(await outcomeOf(iterate(() => pieces))).toEqual({ objects: parse(xml) });
    }
});

test.each([
  ['a Node stream', () => Readable.from([Buffer.from(FAMILY)])],
  ['a web stream', () => new Blob([FAMILY]).stream()],
  ['a function', () => () => Readable.from([FAMILY])],
])('from %s, a reference gives the very same object', async (_, open) => {
  const [kiln, shelf, kilnAgain, shelfAgain] = (await outcomeOf(iterate(open()))).objects;
  for (const same of [kiln.Self, shelf.Owner, kilnAgain]) expect(same).toBe(kiln);
  expect(shelfAgain).toBe(shelf);
});

test('nodes keep types and type names, and a declared encoding holds', async () => {
  const xml = `<?xml version="1.0" encoding="ibm866"?>${document('<Obj><TN><T>Kiln</T></TN><MS><By N="\xa0">6</By></MS></Obj>')}`;
  const [kiln] = (await outcomeOf(iterateNodes(inPieces(Buffer.from(xml, 'latin1'), 5)))).objects;
  expect(detailsOf(kiln).typeNames).toEqual(['Kiln']);
  expect(kiln.get('\u0430').type).toBe('System.Byte');
});

test('a document that is cut off gives its whole objects, and then the place', async () => {
  const xml = `${OPEN}\n${'<I32>1</I32>\n'.repeat(50)}<Obj><MS><S N="a">b`;
  for (const source of [inPieces(xml, 7), () => inPieces(xml, 7)]) {
    const { objects, error } = await outcomeOf(iterate(source));
    expect(objects).toHaveLength(50);
    expect(error).toMatchObject({ code: 'UNCLOSED', line: 52, column: 20, offset: xml.length });
  }
});

test('maxSize bounds each object and what it refers to, not the document', async () => {
  const large = object(0, `<S N="a">${'a'.repeat(300)}</S>`);
  const read = (rest) => outcomeOf(iterate(() => [document(large + rest)], { maxSize: 1000 }));
  expect((await read(ref(0).repeat(300))).objects).toHaveLength(301);
  for (const rest of [`<S>${'a'.repeat(1000)}</S>`, `<Obj><LST>${ref(0).repeat(9)}</LST></Obj>`])
    expect(await read(rest)).toMatchObject({ objects: { length: 1 }, error: { code: 'MAX_SIZE' } });
});

test('reads on only when asked, and closes the stream when the loop is left', async () => {
  let [pulled, isClosed] = [0, false];
  function* endless() {
    try {
      yield OPEN;
      for (;;) yield `<I32>${++pulled}</I32>`;
    } finally {
      isClosed = true;
    }
  }
  for await (const number of iterate(endless())) {
    await setImmediate();
    expect(pulled).toBe(number);
    if (number === 5) break;
  }
  expect(isClosed).toBe(true);
});

test('with two passes, an object is let go after the last reference to it', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const pieces = [
    OPEN,
    object(0, ''),
    object(1, ''),
    ref(0),
    '<Nil />',
    '<Nil />',
    ref(1),
    '</Objs>',
  ];
  const held: WeakRef<object>[] = [];
  let alive;
  let count = 0;
  for await (const value of iterate(() => pieces)) {
    if (++count <= 2) held.push(new WeakRef(value as object));
    if (count !== 5) continue;
    await setImmediate();
    collect();
    alive = held.map((weak) => weak.deref() !== undefined);
  }
  expect(alive).toEqual([false, true]);
});

test('an object with more references than are counted is kept for all of them', async () => {
  const xml = document(object(0, '') + ref(0).repeat(600));
  expect((await outcomeOf(iterate(xml))).objects).toHaveLength(601);
  expect(parseNodes(xml)).toHaveLength(601);
});
