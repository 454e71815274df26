import { parseNode, PSDataError } from '@psdata/reader';
import { nodeAt, parseSyntax, visit } from '@psdata/syntax';
import { parseScript } from '@psdata/syntax/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dataText, mutated, plainText } from '../reader/texts.js';
import { faultsOfShape } from './shape.js';

const PIECES = [
  ...'\'"`$@(){}[],;=#-+.:|?!&<> \t\n\r\0a1’“\ufeff\ud83d'.split(''),
  ...['@{', '@(', '$(', '${', '<#', '#>', "@'\n", "\n'@", '@"\n', '\n"@', '\n  a = ', '\r\n'],
  ...['if', 'else', 'data', 'param', '[int]', '[a(', '::', '-s ', '-not', '`u{', 'function '],
];
const noise = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' })
  .map((pieces) => pieces.join(''));
const anyText = fc.oneof(
  dataText,
  mutated(dataText),
  mutated(plainText),
  noise,
  fc.string({ unit: 'binary' }),
);
const options = fc.record({
  version: fc.constantFrom('7', '5.1'),
  maxDepth: fc.constantFrom(256, 256, 0),
});
const runs = (seed) => ({ seed, numRuns: Number(process.env.PSDATA_RUNS ?? 4000) });

function errorOf(work) {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof PSDataError) return error;
    throw error;
  }
}

test('any text gives tokens that cover it exactly, and nodes that nest in order', () => {
  fc.assert(
    fc.property(anyText, options, (text, settings) => {
      expect(faultsOfShape(parseSyntax(text, settings))).toEqual([]);
    }),
    runs(1),
  );
});

test('there is a diagnostic exactly where the parser without recovery throws, and the reader throws the first', () => {
  const outcomes = { sound: 0, faulty: 0 };
  fc.assert(
    fc.property(anyText, options, (text, settings) => {
      const { root, diagnostics } = parseSyntax(text, settings);
      const [first] = diagnostics;
      outcomes[first ? 'faulty' : 'sound']++;
      if (!first) {
        expect(root).toEqual(parseScript(text, settings).root);
        return;
      }
      expect(errorOf(() => parseScript(text, settings))).toBeDefined();
      const thrown = { code: first.code, offset: first.start, reason: first.message };
      expect(errorOf(() => parseNode(text, settings))).toMatchObject(thrown);
    }),
    runs(2),
  );
  expect(Math.min(outcomes.sound, outcomes.faulty)).toBeGreaterThan(500);
});

test('nodeAt gives the last node that a walk enters around an offset', () => {
  fc.assert(
    fc.property(anyText, fc.nat(), (text, place) => {
      fc.pre(text !== '');
      const { root } = parseSyntax(text);
      const offset = place % text.length;
      let innermost;
      visit(root, (node) => {
        if (node.start <= offset && offset < node.end) innermost = node;
      });
      expect(nodeAt(root, offset)).toBe(innermost);
    }),
    runs(3),
  );
});

test.each([
  '@{a=',
  '@(',
  '(',
  '[',
  '{',
  '"$(',
  '@{ 1 1 ',
  '@{\na = @(\n',
  '}',
  '$a=',
  'if (1) {',
  "@'\n '@\n",
  '{ )\n',
  ',',
  'a = [\n',
])('2,000 times %j neither throws nor loses text', (piece) => {
  for (const maxDepth of [256, 500]) {
    const tree = parseSyntax(`@{\n b = ${piece.repeat(2000)}`, { maxDepth });
    expect(faultsOfShape(tree)).toEqual([]);
    expect(tree.diagnostics.length).toBeGreaterThan(0);
  }
});
