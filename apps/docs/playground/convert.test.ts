import { expect, test } from 'vitest';
import { convert } from './convert.js';
import { EXAMPLES } from './examples.js';
import { FORMATS } from './formats.js';

const run = (language, text, options = {}) =>
  convert(
    { language, text },
    {
      to: language === 'psd1' ? 'json' : 'psd1',
      kind: 'detect',
      writer: {},
      unresolved: 'error',
      rewrite: false,
      ...options,
    },
  );

test.each([
  '{"b":1,"10":2,"2":3,"__proto__":4}',
  '[9007199254740993,18446744073709551616,1.10,1.0,0.1234567890123456789012345678]',
  '[[],[[1]],null,"a\\r\\nb"]',
])('%s goes there and back', async (json) => {
  const there = await run('json', json);
  expect(there.notes).toEqual([]);
  expect((await run('psd1', there.texts.psd1)).texts.json?.replace(/\s/g, '')).toBe(json);
});

test('an integer that becomes a string gets a warning', async () => {
  const json = `[1, ${'9'.repeat(40)}]`;
  expect((await run('json', json)).notes).toMatchObject([
    { severity: 'warning', start: 4, end: 44 },
  ]);
  expect((await run('json', json, { writer: { languageMode: 'constrained' } })).notes).toEqual([]);
});

test.each([
  ['json', '{"a": tru}', 6, 'tru', /not JSON/],
  ['json', '{"a": [1', 6, '[', /never closed/],
  ['json', '1 2', 2, '2', /more after the JSON value/],
  ['json', '// none', 7, '', /no JSON value/],
  ['json', '{"Size": 1, "size": 2}', 12, '"size"', /'Size' and 'size'/],
  ['json', '[{"a b": {"Size": 1, "size": 2,}}]', 21, '"size"', /'Size' and 'size'/],
  ['psd1', '@{ a = Get-Date }', 7, 'Get-Date', /Get-Date/],
  ['psd1', '@{ a = $kiln }', 7, '$kiln', /Tick "Keep unresolved text"/],
  ['psd1', "@{ a = 1, [double]'NaN' }", 10, '[', /JSON cannot hold NaN/],
])('%s %s is marked at %i', async (language, text, start, marked, reason) => {
  const { texts, notes } = await run(language, text);
  const errors = notes.filter(({ severity }) => severity === 'error');
  expect(texts).toEqual({ [language]: text });
  expect(errors).toMatchObject([{ start, end: start + marked.length }]);
  expect([errors[0]?.reason, errors[0]?.advice].join(' ').trim()).toMatch(reason);
});

test('a range that is too large is refused, once', async () => {
  const { texts, notes } = await run('psd1', '1..100000000', { kind: 'expression' });
  expect(texts).toEqual({ psd1: '1..100000000' });
  expect(notes).toMatchObject([
    { severity: 'error', start: 1, reason: expect.stringMatching(/size limit \(\d+\)\.$/) },
  ]);
});

test('every fault of psd1 is told once, with its own fix', async () => {
  const { notes } = await run('psd1', "@{ '😀' = 1; a-b = 2\n0x10 = 3; c-d = 4 }");
  expect(notes.map(({ code, line, column, fix }) => [code, line, column, fix?.edits])).toEqual([
    ['SYNTAX_ERROR', 1, 14, [{ start: 13, end: 16, text: "'a-b'" }]],
    ['NUMBER_KEY', 2, 1, [{ start: 21, end: 25, text: "'0x10'" }]],
    ['SYNTAX_ERROR', 2, 11, [{ start: 31, end: 34, text: "'c-d'" }]],
  ]);
});

test.each([
  ['detect', []],
  ['manifest', ['MANIFEST_MISSING_VERSION', 'MANIFEST_UNKNOWN_KEY']],
  ['scriptAnalyzer', ['ANALYZER_SCHEMA']],
  ['sessionConfiguration', []],
  ['roleCapability', ['SESSION_SCHEMA']],
])('a file of the kind %s gets its own rules', async (kind, codes) => {
  const { notes } = await run('psd1', "@{ SchemaVersion = '2.0.0.0' }", { kind });
  expect(notes.map(({ code }) => code).sort()).toEqual(codes);
});

test.each([
  ['toml', 'a = 1'],
  ['variables', '$a = 1'],
  ['objects-xml', '<Property Name="Value" Type="System.Int32">1</Property>'],
])('PowerShell goes to %s and back', async (to, part) => {
  const text = (await run('psd1', '@{ a = 1 }', { to })).texts[to];
  expect(text).toContain(part);
  expect((await run(to, text, { writer: { expandDepth: 0 } })).texts.psd1).toBe('@{ a = 1 }');
});

test.each(FORMATS)('%s goes to every other format', async (from) => {
  const textIn = async (to) =>
    to === 'json' ? '{"a":"b"}' : (await run('json', '{"a":"b"}', { to })).texts[to];
  // These two hold rows, so a table comes back as a list of one, which not every format can hold.
  const targets = /^(csv|jsonl)$/.test(from) ? ['psd1', 'json', 'yaml', 'clixml'] : FORMATS;
  for (const to of targets.filter((name) => name !== from)) {
    const { texts } = await run(from, await textIn(from), { to });
    const json = to === 'json' ? texts.json : (await run(to, texts[to], { to: 'json' })).texts.json;
    expect([JSON.parse(json ?? 'null')].flat(), to).toEqual([{ a: 'b' }]);
  }
});

test('YAML keeps the line ends at the end of its last string', async () => {
  const { yaml } = (await run('json', '"a\\nb\\n\\n"', { to: 'yaml' })).texts;
  expect((await run('yaml', yaml, { to: 'json' })).texts.json).toBe('"a\\nb\\n\\n"');
});

test('what a format cannot hold is marked in the PowerShell', async () => {
  const { notes } = await run('psd1', '@{ a = $null }', { to: 'toml' });
  expect(notes).toMatchObject([{ start: 7, end: 12, reason: expect.stringMatching(/no null/) }]);
});

test("a reader's warning is shown at its line", async () => {
  const xml = '<Objects>\n  <Object Type="System.DateTime">01/02/2030 00:00:00</Object></Objects>';
  expect((await run('objects-xml', xml)).notes).toMatchObject([
    { severity: 'warning', line: 2, column: 3 },
  ]);
});

test('a capture that is cut off gives its whole records as text, and a warning', async () => {
  const capture =
    'native\n#< CLIXML\n<Objs><S S="warning">hot</S><I32>7</I32><S S="Error">it </S><S S="Error">broke_x000A_</S><S S="Error">cu';
  const { texts, notes } = await run('clixml', capture, { to: 'text' });
  expect(texts.text).toBe('native\nWARNING: hot\n7\nit broke');
  expect(notes).toMatchObject([
    { severity: 'warning', reason: expect.stringMatching(/ends before/) },
  ]);
});

test('an empty editor is no error', async () => {
  expect(await run('json', ' \n')).toEqual({ texts: { json: ' \n', psd1: '' }, notes: [] });
});

test('only the examples of faults have errors', async () => {
  const faulty: string[] = [];
  const warned: string[] = [];
  for (const { name, language, text, kind = 'detect' } of EXAMPLES) {
    const { notes } = await run(language, text, { kind });
    if (notes.length)
      (notes.some(({ severity }) => severity === 'error') ? faulty : warned).push(name);
  }
  expect(faulty).toEqual(['A faulty manifest', 'A mistake']);
  expect(warned).toEqual([]);
});
