import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { useBundle } from '../../test/bundle.js';
import { run, useScratchFolder, writeFiles } from '../../test/run.js';

const { bin } = useBundle();
useScratchFolder();

const NAME = 'n'.repeat(500);
const COUNT = 12_000;
const ids = Array.from({ length: COUNT }, (_, id) => id);
const row = (id) =>
  `<Obj RefId="${id}"><MS><I32 N="Id">${id}</I32><S N="Name">${NAME}</S></MS></Obj>\n`;
/** Large enough that the output and the copy of a pipe go to the disk. */
const OPEN_EXPORT = `<Objs>\n${ids.map(row).join('')}`;
const LINES = ids.map((id) => `{"Id":${id},"Name":"${NAME}"}\n`).join('');

/** A failed `toBe` would print both texts. */
const expectSame = (text, expected) => expect(text === expected, text.slice(-200)).toBe(true);

test('an export larger than --max-size is converted, from a file or a pipe', async () => {
  const last = '<Obj><MS><S N="Glaze">é</S></MS></Obj></Objs>';
  writeFiles({ 'a.xml': OPEN_EXPORT + last });
  const flags = ['--max-size', '1KB'];
  const piped = await run(['convert', '--to', 'jsonl', ...flags], { stdin: OPEN_EXPORT + last });
  expectSame(piped.stdout, `${LINES}{"Glaze":"é"}\n`);

  expect(await run(['convert', 'a.xml', '-o', 'a.csv', ...flags])).toMatchObject({
    code: 0,
    stderr: '',
  });
  const rows = ids.map((id) => `"${id}","${NAME}",\n`).join('');
  expectSame(readFileSync('a.csv', 'utf8'), `\ufeff"Id","Name","Glaze"\n${rows},,"é"\n`);
  expect(readdirSync('.')).toEqual(['a.csv', 'a.xml']);
});

test('a file that is cut off says where, and -o writes nothing', async () => {
  writeFiles({ 'a.xml': `${OPEN_EXPORT}<Obj><M`, 'old.jsonl': 'old' });
  const stderr = expect.stringMatching(`^a.xml:${COUNT + 2}:8: error: .*cut short`);
  for (const output of ['old.jsonl', 'new.jsonl', 'new.csv'])
    expect(await run(['convert', 'a.xml', '-o', output])).toMatchObject({ code: 1, stderr });
  expect(readdirSync('.')).toEqual(['a.xml', 'old.jsonl']);
  expect(readFileSync('old.jsonl', 'utf8')).toBe('old');

  const printed = await run(['convert', 'a.xml', '--to', 'jsonl']);
  expect(printed).toMatchObject({ code: 1, stderr });
  expectSame(printed.stdout, LINES);
});

test('a file can be converted onto itself', async () => {
  writeFiles({ 'a.jsonl': LINES });
  await run(['convert', 'a.jsonl', '--select', 'Id', '-o', 'a.jsonl']);
  expectSame(readFileSync('a.jsonl', 'utf8'), ids.map((id) => `{"Id":${id}}\n`).join(''));
});

test('output that is appended to the input is not read', () => {
  writeFiles({ 'a.jsonl': LINES });
  const output = openSync('a.jsonl', 'a');
  const args = [bin, 'convert', 'a.jsonl', '--to', 'jsonl'];
  spawnSync(process.execPath, args, { stdio: ['ignore', output, 'inherit'], timeout: 20_000 });
  closeSync(output);
  expect(statSync('a.jsonl').size).toBe(2 * LINES.length);
});

describe('in a pipeline', () => {
  const start = () => spawn(process.execPath, [bin, 'convert', '--from', 'jsonl', '--to', 'jsonl']);

  test('a record comes out before the input ends', async () => {
    const child = start();
    for (const id of [1, 2]) {
      child.stdin.write(`{ "Id": ${id} }\n`);
      expect(String(await once(child.stdout, 'data'))).toBe(`{"Id":${id}}\n`);
    }
    child.stdin.end();
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  test('it takes no more than its reader does, and ends when that has gone', async () => {
    const child = start();
    child.stdin.on('error', () => undefined);
    let isTaken = false;
    child.stdin.write(LINES, () => (isTaken = true));
    await once(child.stdout, 'readable');
    await setTimeout(500);
    expect(isTaken).toBe(false);
    child.stdout.destroy();
    expect(await once(child, 'exit')).toEqual([0, null]);
  });
});
