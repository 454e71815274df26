import { decodeText, encodeText } from '@psdata/text';
import { beforeAll, expect, test } from 'vitest';
import { untyped } from '../../src/description.js';
import { judge } from '../../src/judge.js';

const CONSOLE = [
  437, 720, 737, 775, 850, 852, 855, 857, 858, 860, 861, 862, 863, 864, 865, 866, 869,
];
const ANSI = [874, 932, 936, 949, 950, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258];
const NUMBERS = [...CONSOLE, ...ANSI];

// Private use characters stand for the codes that have no character of their own.
const EVERY_CHARACTER = `
  $encoding = [Text.Encoding]::GetEncoding([int]$args[0],
    [Text.EncoderFallback]::ExceptionFallback, [Text.DecoderReplacementFallback]::new([char]0xe000))
  $codes = foreach ($lead in 0..255) {
    if ($encoding.IsSingleByte -or $encoding.GetString([byte[]]$lead) -notmatch '\\uE000') { , [byte[]]$lead }
    else { foreach ($trail in 0..255) { , [byte[]]($lead, $trail) } }
  }
  $bytes = [byte[]]$(foreach ($code in $codes) { if ($encoding.GetString($code) -match '^\\P{Co}\\z') { $code } })
  $text = $encoding.GetString($bytes)
  $encoding.WebName, [Convert]::ToBase64String($bytes), $text, [Convert]::ToBase64String($encoding.GetBytes($text))`;

const pages = new Map();
beforeAll(async () => {
  const answers = await judge(
    NUMBERS.map((number) => ({ ask: 'script', text: EVERY_CHARACTER, args: [String(number)] })),
  );
  NUMBERS.forEach((number, index) => pages.set(number, untyped(answers[index]?.value)));
});

test.each(NUMBERS)('code page %i is read and written as .NET does it', (number) => {
  const [name, read, text, written] = pages.get(number);
  expect(text.length).toBeGreaterThan(200);
  for (const encoding of [String(number), `cp${number}`, `windows-${number}`, name]) {
    const decoded = decodeText(Buffer.from(read, 'base64'), { encoding });
    expect(Array.from(decoded.text)).toEqual(Array.from(text));
    expect(Buffer.from(encodeText(text, decoded)).toString('hex').match(/../g)).toEqual(
      Buffer.from(written, 'base64').toString('hex').match(/../g),
    );
  }
});

test('those are all the code pages that a culture names', async () => {
  const text = `$all = [cultureinfo]::GetCultures('AllCultures').TextInfo
    $all.OEMCodePage + $all.ANSICodePage | Where-Object { $_ -gt 1 } | Sort-Object -Unique`;
  const [answer] = await judge([{ ask: 'script', text }]);
  const named = (untyped(answer?.value) as string[]).map(Number);
  expect(named).toContain(850);
  expect(NUMBERS).toEqual(expect.arrayContaining(named));
});
