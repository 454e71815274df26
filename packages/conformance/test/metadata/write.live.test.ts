import { parseDocument } from '@psdata/editor';
import { cast } from '@psdata/model';
import { parseNode } from '@psdata/reader';
import { stringify } from '@psdata/writer';
import { expect, test } from 'vitest';
import { describeNode } from '../../src/describe-node.js';
import { judge } from '../../src/judge.js';
import { load, unordered } from './load.js';

const DIALECT = { dialect: 'metadata' } as const;
const ID = cast('guid', 'f'.repeat(32));
const KEPT = [
  ...[ID, cast('datetime', '2030-04-05T06:07:08.1234567'), cast('ConsoleColor', 'DarkCyan')],
  ...[cast('datetimeoffset', '2030-04-05T06:00-03:30'), [ID], [[ID]], new Map([[ID, null]])],
  ...['\'a\' + "$b"', '1 # one', '"\x1b"\r\n2', '', '‘a’'].map((code) => cast('scriptblock', code)),
  ...[{}, { 'a b': 'x\ny', In: cast('pscustomobject', { Ids: [ID, ID] }) }].flatMap((table) => [
    cast('pscustomobject', table),
    [cast('pscustomobject', { ...table, PSTypeName: "O'Neil" })],
  ]),
];

test('the module reads what the dialect and an edit write, with its types', async () => {
  const edited = (v) => {
    const document = parseDocument("@{ v = DateTime '2000-01-01' }");
    document.set('v', v);
    return document.toString();
  };
  const cases = KEPT.flatMap((v) =>
    [stringify({ v }, DIALECT), stringify({ v }, { ...DIALECT, expandDepth: -1 }), edited(v)].map(
      (text) => ({ text, expected: unordered(describeNode(cast('object', v))) }),
    ),
  );
  const answers = await judge(cases.map(({ text }) => load(text)));
  cases.forEach(({ text, expected }, index) => {
    expect.soft(unordered(answers[index].value), text).toEqual(expected);
    expect.soft(unordered(describeNode(parseNode(text).get('v'))), text).toEqual(expected);
  });
});

test('a Date arrives as the same instant, and a credential with its password', async () => {
  const credential = parseNode("PSCredential kim '70007700'");
  const answers = await judge(
    [
      load(stringify({ v: new Date('2030-04-05T06:00Z') }, DIALECT)),
      load(stringify({ v: credential }, DIALECT), '$v.GetNetworkCredential().Password'),
    ],
    { env: { TZ: 'Asia/Kathmandu' } },
  );
  expect(answers.map(({ value }) => value.text)).toEqual([
    '2030-04-05T11:45:00.0000000+05:45',
    'pw',
  ]);
});
