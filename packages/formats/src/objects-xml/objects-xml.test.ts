import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asJson, converted, refusal, withWarnings } from '../../test/convert.js';
import { windowsForms } from '../../test/windows-forms.js';
import { read, write } from './index.js';

const objects = (type: string, ...texts: string[]) =>
  `<Objects>\n${texts.map((text) => `<Object Type="System.${type}">${text}</Object>\n`).join('')}</Objects>`;
const toLines = (xml: string, options = {}) => withWarnings('objects-xml', 'jsonl', xml, options);

test('the order of day and month is the option, else that of the other dates, else a guess', () => {
  const [january, february] = ['"2030-01-02', '"2030-02-01'];
  const date = '01/02/2030 00:00:00';
  const starts = (start: string, warnings: unknown = '') => ({
    text: expect.stringMatching(`^${start}`),
    warnings,
  });
  expect(toLines(objects('DateTime', date), { dateOrder: 'dmy' })).toEqual(starts(february));
  expect(toLines(objects('DateTime', date, '13/02/2030 00:00:00'))).toEqual(starts(february));
  expect(toLines(objects('DateTime', date, '02/13/2030 00:00:00'))).toEqual(starts(january));
  expect(toLines(objects('DateTime', date, date))).toEqual(
    starts(january, expect.stringMatching(/^On line 2, .*dateOrder.*\[AMBIGUOUS_INPUT\]$/)),
  );
});

test.each([
  ['Int32', '1.5'],
  ['Int32', ''],
  ['Boolean', 'no'],
  ['DateTime', '02/30/2030 00:00:00'],
  ['DateTime', '2/1/2573 15:04:05'],
])('a %s of %j stays text, with a warning', (type, text) => {
  expect(toLines(objects(type, text))).toEqual({
    text: `"${text}"\n`,
    warnings: expect.stringMatching(/^On line 2, .*stays a string/),
  });
});

test("a file's types choose no cast and no code", () => {
  for (const type of ['IO.StreamWriter', 'Management.Automation.ScriptBlock']) {
    const xml = objects(type, 'kiln');
    expect(converted('objects-xml', 'psd1', xml, { languageMode: 'full' })).toBe("'kiln'\n");
    expect(converted('objects-xml', 'objects-xml', xml)).toContain(`"System.${type}">kiln<`);
  }
});

test.each(windowsForms(write(['é\nb', ''])))('a file with %s is read', (_, bytes) => {
  expect(read(bytes)).toEqual(['é\nb', '']);
});

test.each([
  [' ', /^:1:1: The input is empty/],
  ['<Objs />', /^:1:1: .*'clixml'/],
  ['System.Xml.XmlDocument', /^:1:1: .*-As String/],
  ['<Objects>\n<Object>', /^:2:9: .*cut short/],
  ['<Objects><Object>a & b</Object></Objects>', /^:1:20: .*&amp;/],
  ['<Objects><Item /></Objects>', /^:1:10: .*<Object>.*INVALID_INPUT/],
  ['<Objects /><Objects />', /^:1:\d+: .*INVALID_INPUT/],
  ['<!DOCTYPE Objects><Objects />', /^:1:1: .*DOCTYPE/],
  [objects('Object', '<Property Name="a" /><Property Name="a" />'), /^:2:51: .*DUPLICATE_KEY/],
  [objects('Object', '<Property Name="a" /><Property />'), /^:2:51: .*no Name/],
  [objects('Object', '<Property>'.repeat(9999)), /^:2:\d+: .*MAX_DEPTH/],
])('bad text %# is refused', (xml, message) => {
  expect(refusal('objects-xml', 'json', xml)).toMatch(message);
});

test('text that XML cannot hold is refused', () => {
  expect(refusal('json', 'objects-xml', '[1, {"a": "\\u001b"}]')).toMatch(/control.*at \[1\]\.a/);
});

test('what the cmdlet would lose is kept', () => {
  const psd1 = `[byte[]](1, 2), [datetime]'2030-01-02T03:04:05.6', "a\`rb", "\`n  ", -0.0, 1.10d`;
  expect(asJson('objects-xml', converted('psd1', 'objects-xml', psd1))).toBe(
    '[[1,2],"2030-01-02T03:04:05.6000000","a\\rb","\\n  ",-0.0,1.10]',
  );
  const date = new Date(0);
  expect(read(write(date))).toEqual(date);
});

test('what is written is read back', () => {
  const stringUnit = fc.constantFrom(...'a é"&<>]\n\r\t'.split(''));
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 3, stringUnit }), (data) => {
      expect(read(write(data))).toEqual(data);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  '<Property Name="Password" Type="System.String">',
  '<Property Name="Key">Token</Property>\n<Property Name="Value">',
])('an error shows no secret after %j', (start) => {
  const message = refusal(
    'objects-xml',
    'json',
    objects('Object', `${start}ash & clay</Property>`),
  );
  expect(message).toMatch(/>\*+</);
  expect(message).not.toMatch(/ash|clay/);
});
