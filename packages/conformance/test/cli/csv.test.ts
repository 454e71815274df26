import { describe, expect, test } from 'vitest';
import { asJson, converted } from '../../../../apps/cli/test/run.js';
import { untyped } from '../../src/description.js';
import { recorded } from '../../src/recordings.js';
import { exportCsv, importCsv, importHeaderless } from './csv-questions.js';

const FILES = [
  ['Name,Cone\r\nCeladon,010\r\n', ','],
  ['#TYPE System.Management.Automation.PSCustomObject\r\n"a","b"\r\n"1",\r\n', ','],
  ['# one\n# two\na,b\n#1,2', ','],
  ['a,b,c\n1\n1,\n,,3\n', ','],
  ['a,b\n\n1,2\n \n"",""\n', ','],
  ['a, b \n 1 ,\t2 3\t\n', ','],
  ['a,b\n "x" ," y "\n', ','],
  ['a,b\n\u00a0x,\u3000y\n', ','],
  ['a,b\n5" disk,"say ""hi"", twice"\n', ','],
  ['a,b\n"x\r\ny","x\ny\rz"', ','],
  ['a,b\r1,2\r', ','],
  ['a,,b,\n1,2,3,\n', ','],
  ["a,b\n=1+1,'x\n", ','],
  ['Größe;Preis\n1,5;"2;3"\n', ';'],
  ['a\tb\tc\n\t1,2\t\n', '\t'],
  ['a\nx\ny\n', ','],
  ['#Software: kiln\n#Fields: day,cone\n1,6', ','],
  ['#Version: 1.0\r\n#Date: 2030-01-02\r\n#Fields: day,s-ip\r\n1,::1\r\n2,-\r\n', ','],
];

const TABLES = [
  [{ Name: 'Potter\'s "best", white', Cone: 6, Ratio: -0.25, Fired: true, Note: null, Tag: '' }],
  [
    { 'a "b"': 'x\r\ny', 'c,d': ' é ' },
    { 'a "b"': 'C:\\new', 'c,d': '=1+1' },
  ],
].map((rows) => JSON.stringify(rows));

const HEADERLESS = [
  ['1,2\r\n3,4\r\n', 'a,b'],
  ['1\n2,3\n4,5,\n', 'a,b'],
  ['1,2', 'a,b,c'],
  ['#TYPE System.Object\n"x","y"\n1,2', 'a,b'],
  ['# one\n1,2\n#3,4', 'a,b'],
  ['\n 1, "2\n3"\n\n,4', 'a,b'],
  ['1;2\n;\n', 'a'],
  ['', 'a'],
];

const answers = await recorded('cli-csv', [
  ...FILES.map(([csv, delimiter]) => importCsv(csv, delimiter)),
  ...TABLES.map((json) => exportCsv(json, ',')),
  ...HEADERLESS.map(([csv, names]) => importHeaderless(csv, names)),
]);

describe('as Import-Csv', () => {
  test.each(FILES.map(([csv], index) => [csv, answers[index]]))('%j', async (csv, answer) => {
    expect(JSON.parse(await asJson('csv', csv))).toEqual(untyped(answer.value));
  });
});

describe('as Import-Csv -Header', () => {
  const headerless = answers.slice(-HEADERLESS.length);
  test.each(HEADERLESS.map((row, index) => [...row, headerless[index]]))(
    '%j with %s',
    async (csv, names, answer) => {
      expect(JSON.parse(await asJson('csv', csv, '--header', names))).toEqual(
        untyped(answer.value),
      );
    },
  );
});

describe('as Export-Csv', () => {
  test.each(TABLES.map((json, index) => [json, answers[FILES.length + index]]))(
    '%s',
    async (json, answer) => {
      expect(await converted('json', 'csv', json, '--no-escape-formulas')).toBe(
        untyped(answer.value),
      );
    },
  );
});
