import { describe, expect, test } from 'vitest';
import { asJson, convert, converted } from '../../../../apps/cli/test/run.js';
import { untyped } from '../../src/description.js';
import { recorded } from '../../src/recordings.js';

const VALUES = [
  "'one'",
  "1, 'two', $null, ''",
  '" a<&>`"\'`n`t é "',
  "$true, [char]'a', [byte]1, 1L, 1.10d, 1e21, 0.30000000000000004, [single]0.1, [double]'NaN', [double]'-Infinity'",
  "[datetime]'2030-01-31T03:04:05', [timespan]'1.02:03:04.5', [guid]::Empty, [version]'1.2.3', [uri]'https://example.com/a'",
  '[ordered]@{ a = $null; 2 = 1.5; b = @(); c = @{ x = @{} }; d = [int[]](1, 2); e = @(, @(1, $null)) }',
  '[pscustomobject]@{ n = $null; l = @(); o = [pscustomobject]@{ p = [pscustomobject]@{ q = 1 } }; "a`"`n<" = 1 }',
  "[pscustomobject]@{ Key = 'a'; Value = 1 }, @{ a = 1 }",
  "[Collections.Generic.List[int]](1, 2), [Collections.ArrayList]@(), [string[]]@('a')",
];

/** The cmdlet's text for the first, and the data that it holds. */
const EXPORTS = [
  ['@() | ConvertTo-Xml -As String', '[]'],
  ['(1, \'a\' | ConvertTo-Xml -As Stream) -join "`n"', '[1,"a"]'],
  ["([pscustomobject]@{ a = ''; b = 1 } | ConvertTo-Xml).OuterXml", '{"a":"","b":1}'],
  [
    "([pscustomobject]@{ a = ''; b = @('') } | ConvertTo-Xml).Save(\"$PWD/a.xml\"); Get-Content a.xml -Raw",
    '{"a":"","b":[""]}',
  ],
  [
    "[pscustomobject]@{ a = 1; n = $null; e = ''; l = @(1); h = @{ k = 1 } } | ConvertTo-Xml -As String -NoTypeInformation",
    '{"a":"1","n":null,"e":"","l":["1"],"h":{"k":"1"}}',
  ],
  [
    "[ConsoleColor]'Red', [IO.FileAttributes]3, [dateonly]'2030-01-31', [timeonly]'03:04:05', [datetimeoffset]'2030-01-31T03:04:05+02:00' | ConvertTo-Xml -As String",
    '["Red",3,"2030-01-31","03:04:05","2030-01-31T03:04:05.0000000+02:00"]',
  ],
];

const CULTURES = 'en-US en-GB en-AU en-CA de-DE fr-FR nl-NL sv-SE fi-FI ja-JP hu-HU he-IL'.split(
  ' ',
);
const IN_CULTURE = `
  [cultureinfo]::CurrentCulture = $args[0]
  [datetime]'2030-01-02T00:04:05', [datetime]'2030-01-31T15:04:05', -1.5e-7, -1234.50d, -3 | ConvertTo-Xml -As String`;
const CUT = '[pscustomobject]@{ a = [pscustomobject]@{ b = 1, 2 } } | ConvertTo-Xml -As String';

const ask = async (name: string, texts: string[], args: string[][] = []) => {
  const questions = texts.map((text, at) => ({
    ask: 'script' as const,
    text,
    args: args[at] ?? [],
  }));
  return (await recorded(name, questions)).map(({ value }) => untyped(value) as string);
};
const [cut, ...texts] = await ask('cli-objects-xml', [
  CUT,
  ...VALUES.map((value) => `${value} | ConvertTo-Xml -As String -Depth 9`),
  ...EXPORTS.map(([script]) => script),
]);
const localized = await ask(
  'cli-objects-xml-cultures',
  CULTURES.map(() => IN_CULTURE),
  CULTURES.map((culture) => [culture]),
);

describe.each(VALUES.map((value, index) => [value, texts[index]]))('%s', (value, xml) => {
  test('is written as by ConvertTo-Xml', async () => {
    expect(await converted('psd1', 'objects-xml', value)).toBe(`${xml}\n`);
  });

  test('is read back with its types', async () => {
    const flags = ['--language-mode', 'full', '--explicit'];
    expect(await convert('objects-xml', 'psd1', xml, ...flags)).toMatchObject({
      stdout: await converted('psd1', 'psd1', value, ...flags),
      stderr: '',
    });
  });
});

test.each(EXPORTS.map((pair, index) => [...pair, texts[VALUES.length + index]]))(
  '%s is read',
  async (_, json, xml) => {
    expect(await asJson('objects-xml', xml)).toBe(json);
  },
);

test.each(CULTURES.map((culture, index) => [culture, localized[index]]))(
  'numbers and dates are read in %s',
  async (_, xml) => {
    expect(await asJson('objects-xml', xml)).toBe(
      '["2030-01-02T00:04:05.0000000","2030-01-31T15:04:05.0000000",-1.5e-7,-1234.50,-3]',
    );
  },
);

test('what lies past -Depth is text, with a warning', async () => {
  expect(await convert('objects-xml', 'jsonl', cut)).toMatchObject({
    stdout: '{"a":{"b":"System.Object[]"}}\n',
    stderr: expect.stringMatching(/warning: .*-Depth/),
  });
});
