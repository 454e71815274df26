import { expect, test } from 'vitest';
import { convert } from './convert.js';
import { EXAMPLES } from './examples.js';

const run = (language, text, writer = {}, format = 'json') =>
  convert({ language, text }, { format, writer, unresolved: 'error', rewrite: false });

test.each([
  '{"b":1,"10":2,"2":3,"__proto__":4}',
  '[9007199254740993,18446744073709551616,1.10,1.0,0.1234567890123456789012345678]',
  '[[],[[1]],null,"a\\r\\nb"]',
])('%s goes there and back', (json) => {
  const there = run('json', json);
  expect(there.note).toBeUndefined();
  expect(run('powershell', there.texts.powershell).texts.json?.replace(/\s/g, '')).toBe(json);
});

test('an integer that becomes a string gets a warning', () => {
  const json = `[1, ${'9'.repeat(40)}]`;
  expect(run('json', json).note).toMatchObject({ severity: 'warning', start: 4, end: 44 });
  expect(run('json', json, { languageMode: 'constrained' }).note).toBeUndefined();
});

test.each([
  ['json', '{"a": tru}', 6, 'tru', /not JSON/],
  ['json', '{"a": [1', 6, '[', /never closed/],
  ['json', '1 2', 2, '2', /more after the JSON value/],
  ['json', '// none', 7, '', /no JSON value/],
  ['json', '{"Size": 1, "size": 2}', 12, '"size"', /'Size' and 'size'/],
  ['json', '[{"a b": {"Size": 1, "size": 2,}}]', 21, '"size"', /'Size' and 'size'/],
  ['powershell', '@{ a = Get-Date }', 7, 'Get-Date', /Get-Date/],
  ['powershell', '@{ a = $kiln }', 7, '$kiln', /Tick "Keep unresolved text"/],
  ['powershell', "@{ a = 1, [double]'NaN' }", 10, '[', /JSON cannot hold NaN/],
  ['powershell', '1..100000000', 1, '..100000000', /size limit \(\d+\)\.$/],
])('%s %s is marked at %i', (language, text, start, marked, reason) => {
  const { texts, note } = run(language, text);
  expect(texts).toEqual({ [language]: text });
  expect(note).toMatchObject({ severity: 'error', start, end: start + marked.length });
  expect(note?.reason).toMatch(reason);
});

test.each([
  ['toml', 'a = 1'],
  ['variables', '$a = 1'],
  ['objects-xml', '<Property Name="Value" Type="System.Int32">1</Property>'],
])('PowerShell goes to %s and back', (format, part) => {
  const text = run('powershell', '@{ a = 1 }', {}, format).texts[format];
  expect(text).toContain(part);
  expect(run(format, text, { expandDepth: 0 }, format).texts.powershell).toBe('@{ a = 1 }');
});

test('what a format cannot hold is marked in the PowerShell', () => {
  const { note } = run('powershell', '@{ a = $null }', {}, 'toml');
  expect(note).toMatchObject({ start: 7, end: 12, reason: expect.stringMatching(/no null/) });
});

test("a reader's warning is shown at its line", () => {
  const xml = '<Objects>\n  <Object Type="System.DateTime">01/02/2030 00:00:00</Object></Objects>';
  expect(run('objects-xml', xml).note).toMatchObject({ severity: 'warning', line: 2, column: 3 });
});

test('an empty editor is no error', () => {
  expect(run('json', ' \n')).toEqual({ texts: { json: ' \n', powershell: '' } });
});

test('only the example of a mistake has one', () => {
  const faulty = EXAMPLES.filter(({ language, text }) => run(language, text).note);
  expect(faulty.map(({ name }) => name)).toEqual(['A mistake']);
});
