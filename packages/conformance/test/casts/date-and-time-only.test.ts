import { parseNodes, stringify as toClixml } from '@psdata/clixml';
import { cast } from '@psdata/model';
import { parse } from '@psdata/reader';
import { stringify } from '@psdata/writer';
import { expect, it } from 'vitest';
import { untyped } from '../../src/description.js';
import { recorded } from '../../src/recordings.js';
import { disagreements, questionsFor, refusedValues } from './agreement.js';
import { texts } from './samples.js';

const AGREED = texts(`
  [dateonly]'2030-01-02' ¦ [System.DateOnly]' 1/2/2030 ' ¦ [dateonly]'Wednesday, January 2, 2030' ¦ [dateonly]'2 Jan, 2030' ¦ [dateonly]'Jan-02-2030' ¦ [dateonly]'2030年1月2日'
  [dateonly]'2030-01' ¦ [dateonly]'01/2030' ¦ [dateonly]2030.1 ¦ [dateonly]'2030-02-30' ¦ [dateonly]'2030-01-02T03:04:05' ¦ [dateonly]'2030-01-02T23:59:59.99999999'
  [dateonly]'2030-01-02 03:04' ¦ [dateonly]'2030-01-02T03:04Z' ¦ [dateonly]'' ¦ [dateonly]$null ¦ [dateonly]5 ¦ [dateonly][datetime]'2030-01-02' ¦ [datetime][dateonly]'2030-01-02'
  [timeonly]'3:4' ¦ [timeonly]'6:45 PM' ¦ [timeonly]'12am' ¦ [timeonly]'03:04:05,5' ¦ [timeonly]'03:04:05.12345678' ¦ [timeonly]'23:59:59.99999999' ¦ [timeonly]'24:00' ¦ [timeonly]'13'
  [timeonly]'2030-01-02T03:04:05' ¦ [timeonly]'2030-01-02 03:04' ¦ [timeonly]'2030-01-02' ¦ [timeonly]'9999-12-31T23:59:59.99999999' ¦ [timeonly]'03:04Z' ¦ [timeonly]'' ¦ [timeonly]$null
  [timeonly]5 ¦ [timeonly]-1 ¦ [timeonly]864000000000 ¦ [timeonly][timespan]'1:02' ¦ [timespan][timeonly]'1:02' ¦ [long][timeonly]'1:02' ¦ [bool][timeonly]0
  [string][dateonly]'2030-01-02' ¦ "$([timeonly]'13:04:05.5')" ¦ [dateonly[]]('2030-01-02','1/3/2030') ¦ [Nullable[timeonly]]$null ¦ [dateonly]'2030-01-02' -is [dateonly]
  [dateonly]::MinValue ¦ [dateonly]::MaxValue ¦ [timeonly]::MinValue ¦ [timeonly]::MaxValue
  [dateonly]'2030-01-02' -eq '1/2/2030' ¦ [dateonly]'0999-12-31' -lt '2030-01-02' ¦ '01/02/2030' -eq [dateonly]'2030-01-02' ¦ [timeonly]'9:00' -lt '10:00' ¦ [timeonly]'9:00:00.1' -gt '9:00'
  [timeonly]'3:02' - '3:00' ¦ [timeonly]'1:00' - [timeonly]'23:00' ¦ [timeonly]'1:00' + [timespan]'1:00' ¦ [timeonly]'1:00' - [timespan]'1:00' ¦ [dateonly]'2030-01-02' - [dateonly]'2030-01-01'
  [ordered]@{ [timeonly]'1:02:03' = 1; [timeonly]'1:02:04' = 2 } ¦ @{ [timeonly]'13:00' = 1; [timeonly]'1pm' = 2 } ¦ @{ [dateonly]'2030-01-02' = 1; [dateonly]'1/2/2030' = 2 }
  @{ [dateonly]'2030-01-02' = 1 }[[dateonly]'2 Jan 2030'] ¦ @{ [dateonly]'2030-01-02' = 1 }['2030-01-02'] ¦ [pscustomobject]@{ [dateonly]'2030-01-02' = 1 }
`);

const REFUSED = texts(`
  [dateonly]'2030-31-Jan' ¦ [dateonly]@{} ¦ [timeonly]'PM 1:02' ¦ [timeonly][char]'a' ¦ 5 - [timeonly]'1:02' ¦ [dateonly]'2030-01-02' -eq 'x'
`);

const VALUES = [
  ['dateonly', '0001-01-01'],
  ['dateonly', '2032-12-31'],
  ['timeonly', '00:00:00'],
  ['timeonly', '13:04:05.1234567'],
] as const;

it('computes what PowerShell computes', async () => {
  const answers = await recorded('date-and-time-only', questionsFor(AGREED));
  expect(disagreements(AGREED, answers)).toEqual([]);
});

it('refuses what only .NET can do', async () => {
  const answers = await recorded('date-and-time-only-refused', questionsFor(REFUSED));
  expect(refusedValues(REFUSED, answers)).toEqual(REFUSED);
});

it('allows the casts only in full mode, as PowerShell does', async () => {
  const questions = VALUES.flatMap(([type, text]) =>
    (['restricted', 'constrained'] as const).map((ask) => ({
      ask,
      text: `@{ a = [${type}]'${text}' }`,
    })),
  );
  const answers = await recorded('date-and-time-only-modes', questions);
  questions.forEach(({ ask, text }, index) => {
    expect(answers[index]?.error, text).toMatch(/TypeNotAllowed|OnlyToCoreTypes/);
    expect(() => parse(text, { languageMode: ask }), text).toThrow(/not allowed/);
  });
});

it('writes the CLIXML that PowerShell writes, and reads that of any culture', async () => {
  const answers = await recorded(
    'date-and-time-only-clixml',
    VALUES.map(([type, text]) => ({
      ask: 'script',
      text: `foreach ($culture in 'th-TH', '') {
        [cultureinfo]::CurrentCulture = $culture
        ConvertTo-CliXml ([${type}]'${text}') -Depth 1
      }`,
    })),
  );
  VALUES.forEach(([type, text], index) => {
    const [thai = '', invariant] = untyped(answers[index]?.value) as string[];
    expect(toClixml(cast(type, text))).toBe(invariant);
    expect(stringify(parseNodes(thai)[0], { languageMode: 'full' })).toBe(`[${type}]'${text}'`);
  });
});

it('gives JavaScript the text, and lists its parts with highFidelity', () => {
  const time = cast('timeonly', '1:04:05.02 PM');
  expect([cast('dateonly', '1/2/2030').toJS(), time.toJS()]).toEqual([
    '2030-01-02',
    '13:04:05.0200000',
  ]);
  expect(parse(stringify(time, { highFidelity: true }))).toEqual({
    Value: '13:04:05.0200000',
    Hour: 13,
    Minute: 4,
    Second: 5,
    Millisecond: 20,
  });
});
