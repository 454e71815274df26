import { toNode } from '@psdata/model';
import { parseNode } from '@psdata/reader';
import { stringify } from '@psdata/writer';
import { expect, test } from 'vitest';
import { expectExcused } from '../../src/excused.js';
import { judge } from '../../src/judge.js';
import { ourAnswer } from './compare.js';

const casts = (type, texts) => texts.split(' ¦ ').map((text) => `[${type}]'${text}'`);

/** Each key meets every key of its group, itself too. */
const GROUPS = [
  ["'a'", "'A'", "[char]'a'", "[char]'A'", "'1'", '1', '1l', '[byte]1', '1.0', '1d', '1n', '$true'],
  ['0.0', '-0.0', '1.50', '1.5', '100.0', '1e2', '1e20', '1e200', "[double]'NaN'"],
  ['[single]0', '[single]-0.0', '[single]1.5', "[single]'NaN'", '1.5'],
  ['0d', '0.00d', '-0.0d', '1.5d', '1.50d', '10d', '10.0d', '100d', '1d'],
  casts('datetime', '2030-01-02 ¦ 2030-01-02T00:00Z ¦ 2030-01-02T00:00:00.0000001'),
  casts('datetimeoffset', '2030-01-02T00:00Z ¦ 2030-01-02T02:00+02:00 ¦ 2030-01-02T00:00+02:00'),
  casts('timespan', '1:00 ¦ 0.01:00:00 ¦ -1:00'),
  casts('guid', `${'a'.repeat(32)} ¦ ${'A'.repeat(32)} ¦ ${'b'.repeat(32)}`),
  casts('version', '1.0 ¦ 1.00 ¦ 1.0.0'),
  casts('semver', '1.0 ¦ 1.0.0 ¦ 1.0.0+a ¦ 1.0.0+b ¦ 1.0.0-rc ¦ 1.0.0-RC ¦ 1.0.0-rc+a'),
  casts('ipaddress', '::1 ¦ 0::1 ¦ ::1%2 ¦ 127.1 ¦ 127.0.0.1 ¦ ::ffff:127.0.0.1'),
  casts(
    'mailaddress',
    'a@example.com ¦ A@EXAMPLE.com ¦ Kiln <a@example.com> ¦ kiln <a@example.com>',
  ),
  casts('cultureinfo', 'en-US ¦ EN-us ¦ en'),
  [...casts('ConsoleColor', 'Red ¦ red ¦ 12 ¦ Black'), "[DayOfWeek]'Sunday'", '0'],
  [...casts('regex', 'a ¦ A'), "[xml]'<a />'", '{ 1 }'],
  casts(
    'uri',
    ['', '/', '/#a', '/#b', ':80/', ':81/', '/?', '/?a', '/?A', '/?%61', '/a', '/A', '/%61', '/a/']
      .concat(['/b/../a', '/./a', '/a%2fb', '/a%2Fb', '/a/b', '/a\\b', '/a b', '/a%20b', '/é'])
      .concat(['/%C3%A9', '/%c3%a9', '/~', '/%7E', '/(', '/%28', '/%', '/%25', '/{', '/%7B', '.'])
      .map((rest) => `http://example.com${rest}`)
      .concat(['HTTP://EXAMPLE.COM', 'https://example.com', 'http://u:p@example.com'])
      .concat([' http://example.com', 'http://127.1', 'http://127.0.0.1'])
      .join(' ¦ '),
  ),
  casts(
    'uri',
    'a ¦ A ¦ a#1 ¦ a#2 ¦ ./a ¦ %61 ¦ /a ¦ /A ¦ /a#1 ¦ file:///a ¦ file:///A ¦ file:///a#1',
  ),
  casts(
    'uri',
    'C:\\a ¦ c:/A ¦ file:///c:/a ¦ C:\\a#1 ¦ C:\\a#2 ¦ \\\\nas\\a ¦ \\\\NAS\\A ¦ file://nas/a ¦ \\\\nas\\a#1',
  ),
  casts(
    'uri',
    'urn:a ¦ URN:a ¦ urn:A ¦ urn:a#1 ¦ kiln://a ¦ kiln://A/ ¦ kiln://u@a/#1 ¦ mailto:a@example.com ¦ mailto:A@example.com ¦ mailto:a@EXAMPLE.com ¦ mailto:b@example.com',
  ),
];

const PAIRS = GROUPS.flatMap((keys) =>
  keys.flatMap((first, index) => keys.slice(index).map((second) => [first, second])),
);
const table = ([first, second]) => `@{ (${first}) = 1; (${second}) = 2 }`;
const answers = await judge(PAIRS.map((pair) => ({ ask: 'evaluate', text: table(pair) })));

test('two keys are one to the reader exactly when they are to PowerShell', () => {
  const disagreements = PAIRS.flatMap((pair, index) => {
    const ours = ourAnswer(table(pair)).error;
    if ((ours === 'DUPLICATE_KEY') === (answers[index].error !== undefined)) return [];
    const isObject = ours && /^(\[regex|\[xml|\{)/.test(pair[0]);
    const reason = isObject ? 'Two objects with one text have no plain form' : undefined;
    return { name: table(pair), reason, ours };
  });
  expectExcused('keys', disagreements);
});

test('what PowerShell takes for one key is never written as two', () => {
  const duplicates = PAIRS.filter((_, index) => answers[index].error);
  expect(duplicates.length).toBeGreaterThan(200);
  for (const pair of duplicates) {
    const map = new Map(pair.map((key) => [parseNode(key), 1]));
    expect(() => stringify(map, { languageMode: 'full' }), table(pair)).toThrow(/same key/);
    expect(() => toNode(map), table(pair)).toThrow(/same key/);
  }
});
