import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { asJson, run, useScratchFolder, writeFiles } from '../test/run.js';

useScratchFolder();

const EXPORT = `<Objs><Obj RefId="0"><MS>
  <S N="Name">a</S><Ref N="Self" RefId="0" /><SS N="Token">6100</SS>
</MS></Obj></Objs>`;
const NODES = '{"Nodes": [{"Id": 1}, {"Id": 2, "Tags": ["x"]}]}';

test.each([
  [['--select', 'b, a', '--select', 'c'], '{"b":2,"a":1,"c":3}'],
  [['--select', "'d,e',it's,a"], '{"d,e":4,"it\'s":5,"a":1}'],
  [['--select', 'd`,e,', '--as-list'], '[{"d,e":4}]'],
])('convert %j', async (flags, json) => {
  expect(await asJson('json', '{"a":1,"b":2,"c":3,"d,e":4,"it\'s":5}', ...flags)).toBe(json);
});

test('the flags apply once to a psd1 file too', async () => {
  await run(['convert', '-o', 'a.psd1', '--select', 'Nodes[1].Id'], { stdin: NODES });
  expect(readFileSync('a.psd1', 'utf8')).toBe("@{ 'Nodes[1].Id' = 2 }\n");
});

test.each([
  [NODES, ['Nodes', '--select', 'id'], '[{"Id":1},{"Id":2}]\n'],
  [NODES, ['Nodes[*]', '--select', 'Tags[0]'], '{"Tags[0]":null}\n{"Tags[0]":"x"}\n'],
  [NODES, ['Nodes.Id', '--as-list'], '[1,2]\n'],
  [NODES, ['Nodes[0].Id', '--as-list'], '[1]\n'],
  [NODES, ['~Tags', '--as-list'], '[["x"]]\n'],
  [NODES, ['Gone', '--as-list'], '[]\n'],
  ['<Objs><I32>1</I32></Objs>', ['.', '--as-list'], '[1]\n'],
  ['<Objs><I32>1</I32><I32>2</I32></Objs>', ['.', '--as-list'], '[1,2]\n'],
  ['<Objs><Obj><LST><I32>1</I32></LST></Obj></Objs>', ['.', '--as-list'], '[[1]]\n'],
  ['@(1, 2)', ['.', '--as-list'], '[1,2]\n'],
  ['@{ a = 1 }', ['.', '--as-list'], '[{"a":1}]\n'],
  [NODES, ['Gone', '--as-list', '--default', 'x', '--select', 'a'], '["x"]\n'],
  [NODES, ['--keys', '--as-list'], '["Nodes"]\n'],
  [EXPORT, ['Token', '--secrets', 'redact'], '<redacted>\n'],
  [
    EXPORT,
    ['Self', '--cycles', 'omit', '--secrets', 'redact'],
    '{"Name":"a","Token":"<redacted>"}\n',
  ],
])('get %#', async (stdin, args, stdout) => {
  const result = await run(['get', '-', '--expand-depth', '-1', ...args], { stdin });
  expect(result).toMatchObject({ code: 0, stdout, stderr: '' });
});

test.each([
  [['convert', 'a.xml', '--to', 'json'], /--cycles omit.*--select.*\(at Self\)/],
  [['convert', 'a.xml', '-o', 'a.psd1', '--cycles', 'omit'], /--secrets redact.*--select/],
  [['get', 'a.xml', 'Name/Token', '--as-list'], /--secrets redact.*\(at Token\)/],
  [['diff', 'a.xml', 'a.xml'], /itself\. Pick a part with psdata get, or use psdata inspect\. \(/],
  [['merge', 'a.xml', 'a.xml'], /itself\. Pick a part with psdata get, or use psdata inspect\. \(/],
  [['get', 'a.xml', '--keys', '--select', 'a'], /cannot be used with/],
  [['convert', 'a.xml', '--select', ','], /one or more names/],
])('%j fails with advice that it can take', async (args, message) => {
  writeFiles({ 'a.xml': EXPORT });
  expect((await run(args)).stderr).toMatch(message);
});
