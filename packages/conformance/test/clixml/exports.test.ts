import { detailsOf, parse, parseNodes, type PSNode } from '@psdata/clixml';
import { stringify as toExpression } from '@psdata/writer';
import { beforeAll, describe, expect, test } from 'vitest';
import { describeNode } from '../../src/describe-node.js';
import { recorded } from '../../src/recordings.js';
import { exportQuestion, OBJECTS } from './live-objects.js';
import { itemsOf } from './outline.js';

/** These have no cast that rebuilds them, and come back as the nearest type that has one. */
const NEAREST = {
  '[string[]]::new(1)': [null],
  '[int[,]]::new(1, 2)': [0, 0],
  "[regex]::new('a+', 'IgnoreCase, Multiline')": '(?im)a+',
  '[switch]$true': true,
  '@([DBNull]::Value, [DBNull]::Value)': [null, null],
  '@({ Get-Date })': [' Get-Date '],
  "[Collections.DictionaryEntry]::new('a', 1)": { Name: 'a', Key: 'a', Value: 1 },
  "[pscredential]::new('kim', (ConvertTo-SecureString 'pw' -AsPlainText))": {
    UserName: 'kim',
    Password: expect.objectContaining({ [Symbol.toStringTag]: 'SecureString' }),
  },
};

const exported = new Map();
const nodeOf = (code) => parseNodes(exported.get(code).xml)[0] as PSNode;

beforeAll(async () => {
  const codes = [...Object.values(OBJECTS), ...Object.keys(NEAREST)];
  const answers = await recorded('clixml-exports', codes.map(exportQuestion));
  answers.forEach((answer, index) => {
    const [live, { text }] = itemsOf(answer);
    exported.set(codes[index], { live, xml: text });
  });
});

describe('a live object', () => {
  test.for(Object.entries(OBJECTS))('%s is read with its type', ([, code]) => {
    expect(describeNode(nodeOf(code))).toEqual(exported.get(code).live);
  });

  test.for(Object.entries(NEAREST))('%s is read as the nearest value', ([code, expected]) => {
    expect(parse(exported.get(code).xml)).toEqual([expected]);
  });

  test('keeps the properties that a value does not show', () => {
    const hint = detailsOf(nodeOf(OBJECTS.date)).properties?.get('DisplayHint');
    expect(hint).toMatchObject({
      type: 'Microsoft.PowerShell.Commands.DisplayHintType',
      value: 'DateTime',
    });
    expect(detailsOf(nodeOf(OBJECTS.flags))).toMatchObject({
      text: 'ReadOnly, Hidden',
      underlying: 3,
    });
    expect(toExpression(nodeOf(OBJECTS.semver), { highFidelity: true })).toContain(
      "PreReleaseLabel = 'rc.1'",
    );
  });
});
