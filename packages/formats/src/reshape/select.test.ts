import { toNode } from '@psdata/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asJson, refusal, withWarnings } from '../../test/convert.js';
import { read, reshape, write } from '../index.js';
import * as json from '../json/index.js';

const KILN = JSON.stringify({
  Name: 'north',
  Note: null,
  'Max heat': 1280,
  'log.level': 2,
  Tags: ['gas', 'big'],
  Owner: { Name: 'Ann', Nick: 'A' },
  Shelves: [{ Id: 1 }, { Id: 2 }],
});

test.each([
  [['tags[0]', 'NAME'], { 'Tags[0]': 'gas', Name: 'north' }],
  [['N*'], { Name: 'north', Note: null }],
  [['note', 'N*', 'name'], { Note: null, Name: 'north' }],
  [['Name', 'Gone', 'GONE', 'Z*'], { Name: 'north', Gone: null }],
  [['owner.name', 'Tags[-1]'], { 'Owner.Name': 'Ann', 'Tags[-1]': 'big' }],
  [['Owner.N*'], { 'Owner.Name': 'Ann', 'Owner.Nick': 'A' }],
  [['Shelves.Id'], { 'Shelves.Id': [1, 2] }],
  [['Shelves[*].Id', 'Note[*]'], { 'Shelves[*].Id': [1, 2], 'Note[*]': [] }],
  [['~Id'], { 'Shelves[0].Id': 1, 'Shelves[1].Id': 2 }],
  [['max heat', 'log.level'], { 'Max heat': 1280, 'log.level': 2 }],
  [["'max heat'", "Owner['no such']"], { 'Max heat': 1280, 'Owner.no such': null }],
])('%j', (select, picked) => {
  expect(asJson('json', KILN, { select })).toBe(JSON.stringify(picked));
  expect(asJson('json', `[${KILN},${KILN}]`, { select })).toBe(JSON.stringify([picked, picked]));
});

test.each([
  ['[[{"a":1,"b":2}],[]]', ['a'], '[[{"a":1}],[]]'],
  ['[[1,2],[3]]', ['[1]'], '[{"[1]":2},{"[1]":null}]'],
  ['[1,null]', ['.', 'a'], '[{"Value":1,"a":null},{"Value":null,"a":null}]'],
  ['{"a":1,"A":2}', ['*'], '{"a":1,"A":2}'],
])('%s by %j', (text, select, picked) => {
  expect(asJson('json', text, { select })).toBe(picked);
});

test('the properties that CLIXML gives beside a value can be picked', () => {
  const line = '<S>ash</S><MS><I32 N="ReadCount">7</I32></MS>';
  expect(asJson('clixml', `<Objs><Obj>${line}</Obj></Objs>`, { select: ['readcount', '.'] })).toBe(
    '{"ReadCount":7,"Value":"ash"}',
  );
  const owners = `<Obj><MS><S N="Line">a</S></MS></Obj><Obj><MS><Obj N="Line">${line}</Obj></MS></Obj>`;
  expect(asJson('clixml', `<Objs>${owners}</Objs>`, { select: 'Line.ReadCount' })).toBe(
    '[{"Line.ReadCount":null},{"Line.ReadCount":7}]',
  );
});

test('a name that matches in no record gets a warning, with the nearest name in any', () => {
  const text = '[{"Name":"a"},{"Name":"b","Length":1}]';
  const warningsOf = (...select) => withWarnings('json', 'json', text, { select }).warnings;
  expect(warningsOf('length', 'N*')).toBe('');
  expect(warningsOf('Lenght')).toBe(
    'Nothing matches Lenght in any record. Did you mean Length? [NO_MATCH]',
  );
  expect(warningsOf('Z*', 'Name.Id').match(/NO_MATCH/g)).toHaveLength(2);
  expect(withWarnings('json', 'json', '[]', { select: 'a' }).warnings).toBe('');
});

test.each([
  [{ select: [] }, /INVALID_OPTION/],
  [{ select: [1] }, /INVALID_OPTION/],
  [{ select: ' ' }, /INVALID_OPTION/],
  [{ select: 'a[' }, /INVALID_PATH/],
  [{ cycles: 'skip' }, /INVALID_OPTION/],
  [{ secrets: true }, /INVALID_OPTION/],
])('%j is refused', (options, code) => {
  expect(refusal('json', 'json', '[]', options)).toMatch(code);
});

test('every entry point takes the options, and applies them once', () => {
  const options = { select: 'Tags[0]', asList: true };
  const picked = [{ 'Tags[0]': 'gas' }];
  expect(read(KILN, options)).toEqual(picked);
  expect(json.read(KILN, options)).toEqual(picked);
  expect(reshape(JSON.parse(KILN), options).toJS()).toEqual(picked);
  expect(JSON.parse(json.write(JSON.parse(KILN), options))).toEqual(picked);
  expect(JSON.parse(write(JSON.parse(KILN), { ...options, format: 'json' }))).toEqual(picked);
});

test('a record gives the same whatever came before it', () => {
  const key = fc.constantFrom('a', 'b', 'a.b');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, 1, 2),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(key, tie('value'), { maxKeys: 2, noNullPrototype: true }),
    ),
  }));
  const step = fc.constantFrom('.a', '.A', '.b', '.*', '[0]', '[-1]', '[*]', ".'a.b'", '.a/b');
  const path = fc.array(step, { maxLength: 2 }).map((steps) => `a${steps.join('')}`);
  const record = fc.record({ a: value, 'a.b': value }, { requiredKeys: ['a'] });
  const text = (data, select) => {
    const cells = (row) => row.children.map((cell) => [cell.name, cell.toJS()]);
    return JSON.stringify(
      (reshape(toNode(data), { select }) as never as { children }).children.map(cells),
    );
  };
  fc.assert(
    fc.property(
      fc.array(record, { minLength: 12, maxLength: 12 }),
      fc.array(path, { minLength: 1, maxLength: 2 }),
      (records, select) => {
        const alone = records.map((each) => text([each], select).slice(1, -1));
        expect(text(records, select)).toBe(`[${alone.join(',')}]`);
      },
    ),
    { seed: 1, numRuns: 400 },
  );
});

test.each([
  ['json', '{"a":1}', '[{"a":1}]'],
  ['json', '[1]', '[1]'],
  ['psd1', '[byte[]](1,2)', '[[1,2]]'],
  ['yaml', '', '[]'],
  ['yaml', '[1]', '[[1]]'],
  ['yaml', '1\n---\n2', '[1,2]'],
  ['clixml', '<Objs/>', '[]'],
  ['clixml', '<Objs><Obj><LST><I32>1</I32></LST></Obj></Objs>', '[[1]]'],
  ['clixml', '#< CLIXML\n<Objs><I32>1</I32></Objs>', '[1]'],
  ['objects-xml', '<Objects><Object>a</Object></Objects>', '["a"]'],
])('asList of %s %j', (format, text, list) => {
  expect(asJson(format, text, { asList: true })).toBe(list);
});

test.each(['clixml', 'objects-xml'] as const)(
  'asList writes one item as one object of %s',
  (format) => {
    expect(read(write(['a'], { format, asList: true }), { format })).toBe('a');
  },
);
