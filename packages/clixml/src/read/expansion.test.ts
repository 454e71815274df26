import { select, walk } from '@psdata/model';
import { expect, test } from 'vitest';
import { document, failureOf } from '../../test/documents.js';
import { detailsOf, parse, parseNodes, parseStream, stringify, type PSMap } from '../index.js';

const range = (length) => Array.from({ length }, (_, index) => index);
const ref = (id, name = '') => `<Ref ${name && `N="${name}" `}RefId="${id}" />`;
const listOf = (id, items) => `<Obj RefId="${id}"><LST>${items}</LST></Obj>`;
const READERS = [parse, parseNodes, parseStream];

/** Each list holds the one before it `width` times. */
const ladder = (length, width) =>
  document(
    range(length)
      .map((id) => listOf(id, id ? ref(id - 1).repeat(width) : ''))
      .join(''),
  );

const family = (size) =>
  document(
    listOf(
      'parent',
      range(size)
        .map((id) => `<Obj RefId="${id}"><MS>${ref('parent', 'Parent')}</MS></Obj>`)
        .join(''),
    ) +
      range(size)
        .map((id) => ref(id))
        .join(''),
  );

test('a reference gives the very same object, and a cycle is a real one', () => {
  const [parent, child] = parse(family(1)) as [unknown[], { Parent: unknown }];
  expect(parent[0]).toBe(child);
  expect(child.Parent).toBe(parent);
});

test('among nodes a cycle ends at the ancestor that it leads back to', () => {
  const child = parseNodes(family(1))[1] as PSMap;
  const parent = child.get('Parent') as PSMap;
  expect(parent.children).toMatchObject([{ cycle: child, children: [] }]);
});

test('a leaf can be among its own properties', () => {
  const xml = document(`<Obj RefId="0"><S>a</S><MS>${ref(0, 'Self')}</MS></Obj>`);
  expect(parseNodes(xml).map((node) => detailsOf(node).properties?.toJS())).toEqual([
    { Self: 'a' },
  ]);
});

test.for(READERS)('references to references are bounded by maxSize', (read) => {
  expect(failureOf(() => read(ladder(40, 10)))).toMatchObject({ code: 'MAX_SIZE', line: 1 });
});

test('nodes cost nothing until they are visited, and a walk through their repeats ends', () => {
  const top = parseNodes(ladder(40, 10), { maxSize: Infinity }).at(-1) as PSMap;
  expect(select(top, '[9][9][9]')).toHaveLength(1);
  expect(stringify(top).length).toBeLessThan(100_000);
  expect(failureOf(() => [...walk(top)]).code).toBe('MAX_SIZE');
});

test.for(READERS)('a repeated string counts with its length', (read) => {
  const xml = document(`<Obj RefId="0"><S>${'a'.repeat(1000)}</S></Obj>${ref(0).repeat(10)}`);
  expect(() => read(xml, { maxSize: 11_000 })).not.toThrow();
  expect(failureOf(() => read(xml, { maxSize: 9_000 })).code).toBe('MAX_SIZE');
  expect(stringify(parseNodes(xml)).length).toBeLessThan(2000);
});

test('many children of one parent are small', () => {
  const options = { maxSize: 200_000 };
  expect(parse(family(1000), options)).toHaveLength(1001);
  expect(parseNodes(family(1000), options)).toHaveLength(1001);
  expect(parseStream(family(1000), options).records).toHaveLength(1001);
});

test('a chain of cycles that is deeper than any limit is an error where it is followed', () => {
  const links = range(5000).map((id) => listOf(id, ref(id) + (id ? ref(id - 1) : '')));
  const last = parseNodes(document(links.join(''))).at(-1) as PSMap;
  expect(failureOf(() => last.toJS()).code).toBe('MAX_DEPTH');
});

test('objects that all refer to each other do not hang', () => {
  const clique = range(30).reduceRight(
    (inner, id) =>
      listOf(
        id,
        inner +
          range(30)
            .filter((other) => other <= id || inner)
            .map((other) => ref(other))
            .join(''),
      ),
    '',
  );
  expect(parse(document(clique))).toHaveLength(1);
  expect(failureOf(() => [...walk(parseNodes(document(clique))[0] as PSMap)]).code).toBe(
    'MAX_SIZE',
  );
});

test.for(READERS)('maxDepth holds for nesting and through references', (read) => {
  const nested = document('<Obj><LST>'.repeat(5) + '</LST></Obj>'.repeat(5));
  for (const xml of [nested, ladder(5, 1)]) {
    expect(() => read(xml, { maxDepth: 5 })).not.toThrow();
    expect(failureOf(() => read(xml, { maxDepth: 4 }))).toMatchObject({
      code: 'MAX_DEPTH',
      line: 1,
    });
  }
});

test('no maxDepth goes past the ceiling', () => {
  const xml = document('<Obj><LST>'.repeat(50_000) + '</LST></Obj>'.repeat(50_000));
  expect(failureOf(() => parse(xml, { maxDepth: Infinity })).code).toBe('MAX_DEPTH');
});
