// The manual's table of substitutions is the source of these cases.
import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import { parseNodes } from '@psdata/clixml';
import { toNode } from '@psdata/model';
import { parseNode } from '@psdata/reader';
import { cast, stringify } from '@psdata/writer';
import { expect, test } from 'vitest';
import { describeNode } from '../../src/describe-node.js';
import { REPOSITORY } from '../../src/powershell.js';
import { recorded } from '../../src/recordings.js';
import { substituted } from './expected.js';

const MODES = ['restricted', 'constrained', 'full'] as const;
const ASKS = { restricted: 'dataFile', constrained: 'constrained', full: 'evaluate' } as const;

const clixml = (element) =>
  parseNodes(
    `<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">${element}</Objs>`,
  )[0];

const page = readFileSync(`${REPOSITORY}/apps/docs/reference/types.md`, 'utf8');
const table = /^\| Value +\| Restricted.*\n.*\n((?:\|.*\n)+)/m.exec(page)?.[1] ?? '';
const cells = table
  .trim()
  .split('\n')
  .flatMap((row) => {
    const [source = '', ...texts] = row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim().replace(/^`|`$/g, '').replace('⏎', '\n'));
    const make = compileFunction(`return ${source}`, ['cast', 'parseNode', 'clixml']);
    const value = Reflect.apply(make, undefined, [cast, parseNode, clixml]);
    return MODES.map((languageMode, index) => {
      const text = texts.slice(0, index + 1).findLast((cell) => cell !== 'same') ?? '';
      return { source, value, languageMode, text };
    });
  });
const written = cells.filter(({ text }) => text !== 'error');

test('the table is found', () => {
  expect(cells.length).toBeGreaterThan(100);
});

test.each(cells)('$source in $languageMode mode', ({ value, languageMode, text }) => {
  const write = () => stringify(value, { languageMode, expandDepth: 0 });
  if (text === 'error') expect(write).toThrow(/at the root/);
  else expect(write()).toBe(text);
});

test('each text loads in its mode, and our reader agrees with PowerShell on it', async () => {
  const wrap = (text) => `@{ v = ${text} }`;
  const answers = await recorded(
    'writer-substitutions',
    written.map(({ languageMode, text }) => ({ ask: ASKS[languageMode], text: wrap(text) })),
  );
  written.forEach(({ source, value, languageMode, text }, index) => {
    const theirs = answers[index]?.value;
    const ours = substituted(describeNode(parseNode(wrap(text), { languageMode })), 'full');
    // A label stays as it is written, where PowerShell knows the full name.
    const labelled = JSON.stringify(theirs).replace('System.IO.FileMode', 'IO.FileMode');
    expect(JSON.stringify(ours), text).toBe(labelled);
    if (languageMode === 'full' && !/^(clixml|parseNode)/.test(source)) {
      const given = substituted(describeNode(toNode({ v: value })), 'full');
      expect(JSON.stringify(given), source).toBe(labelled);
    }
  });
});
