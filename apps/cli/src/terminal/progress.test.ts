import { afterEach, expect, test, vi } from 'vitest';
import { run, useScratchFolder, writeFiles } from '../../test/run.js';

useScratchFolder();
afterEach(() => void vi.restoreAllMocks());

const ERASE = '\r\x1b[K';
const TERMINAL = { terminal: true, env: { NO_COLOR: '1' } };
const CONVERT = ['convert', 'a.xml', '--select', 'Kiln', '-o', 'a.jsonl'];

/** What is on standard error between one erasing and the next. Each look at the clock takes `step` ms. */
async function linesOf(args, options, step = 600) {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += step));
  writeFiles({ 'a.xml': `<Objs>${`<S>${'a'.repeat(1000)}</S>`.repeat(2000)}</Objs>` });
  return (await run(args, options)).stderr.split(ERASE);
}

test('a terminal is told how far the reading has come, until there is a message', async () => {
  const lines = await linesOf(CONVERT, TERMINAL);
  expect(lines[1]).toMatch(/^Read \d+% of a.xml$/);
  expect(lines.at(-2)).toBe('Pass 2: read 100% of a.xml');
  expect(lines.at(-1)).toMatch(/^a.xml: warning: Nothing matches Kiln.*\n$/);
});

test('the line fits the terminal', async () => {
  expect((await linesOf(CONVERT, { ...TERMINAL, columns: 12 })).at(-2)).toBe('Pass 2: rea');
});

test.each([
  ['in a log', {}, 600],
  ['on a terminal that cannot erase', { terminal: true, env: { TERM: 'dumb' } }, 600],
  ['for quick work', TERMINAL, 1],
])('nothing is shown %s', async (_, options, step) => {
  expect(await linesOf(CONVERT, options, step)).toEqual([expect.stringMatching(/^a.xml: /)]);
});

test.each([[['check', '.']], [['format', '--check', '.']]])('%j counts its files', async (args) => {
  writeFiles({ 'a.psd1': '@{}\n', 'b.psd1': '@{}\n', 'c.psd1': '@{}\n' });
  expect((await linesOf(args, TERMINAL)).slice(0, 3)).toEqual(['', 'File 2 of 3', 'File 3 of 3']);
});

test('a large input that is read whole is announced, and the line is gone at the end', async () => {
  writeFiles({ 'a.psd1': `'${'a'.repeat(33 * 2 ** 20)}'` });
  expect(await linesOf(['convert', 'a.psd1', '-o', 'a.json'], TERMINAL, 0)).toEqual([
    '',
    'Working on 33 MB from a.psd1',
    '',
  ]);
});
