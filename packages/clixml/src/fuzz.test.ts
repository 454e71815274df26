import fc from 'fast-check';
import { expect, test } from 'vitest';
import { document, inPieces, outcomeOf, PROGRESS, SECRET, typeNames } from '../test/documents.js';
import { cast, iterate, parse, parseNodes, parseStream, PSDataError, stringify } from './index.js';

const SAMPLES = [
  stringify({
    list: [1.5, null, new Date(0), new Uint8Array(2), cast('int[]', [1])],
    object: cast('pscustomobject', {
      day: cast('DayOfWeek', 1),
      at: cast('datetimeoffset', '2030-01-31T00:00:00Z'),
    }),
  }),
  document(
    `${PROGRESS}<Obj RefId="1">${typeNames('System.Text.RegularExpressions.Regex')}<ToString>a</ToString>` +
      `<Props><Ref N="Options" RefId="1" /><Ref N="b" RefId="0" /><SS N="c">${SECRET}</SS></Props></Obj>` +
      '<Obj RefId="2"><Obj RefId="3"><DCT><En><Ref N="Key" RefId="2" /><Ref N="Value" RefId="3" /></En></DCT></Obj></Obj>',
  ),
].map((sample) => sample.match(/<(\w+)[^<>]*>[^<]*<\/\1>|<[^<>]*>/g) ?? []);

const PIECES = [
  ...SAMPLES.flat(),
  '<',
  '&',
  '"',
  '\0',
  '\ud800',
  '#< CLIXML\n',
  '<![CDATA[',
  '<!--',
  '<MS N="s" />',
];

/** Whole tags and elements are moved about, so that much of the damage gets past the XML parser. */
const damaged = fc
  .tuple(
    fc.constantFrom(...SAMPLES),
    fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.option(fc.constantFrom(...PIECES), { nil: '' })), {
      maxLength: 3,
    }),
  )
  .map(([pieces, edits]) =>
    edits
      .reduce(
        (all, [at, removed, added]) => all.toSpliced(at % all.length, removed, added),
        [...pieces],
      )
      .join(''),
  );

test('damaged input throws nothing but PSDataError, and shows no secret', () => {
  const rewrite = (xml) => parse(stringify(parseNodes(xml), { enumerate: true }), { mapAs: 'map' });
  const streamTexts = (xml) => parseStream(xml).records.map(({ text }) => text);
  let accepted = 0;
  const property = fc.property(damaged, (xml) => {
    for (const read of [parse, rewrite, streamTexts]) {
      try {
        const result = read(xml);
        if (read === parse) accepted++;
        if (read === streamTexts) expect(JSON.stringify(result)).not.toContain(SECRET);
      } catch (error) {
        if (!(error instanceof PSDataError)) throw error;
        expect(error.message + JSON.stringify(error)).not.toContain(SECRET.slice(0, 8));
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
  expect(accepted).toBeGreaterThan(100);
});

test('in pieces, damaged input has the same objects or the same fault as it has whole', async () => {
  const options = { mapAs: 'map' } as const;
  const property = fc.asyncProperty(damaged, fc.integer({ min: 1, max: 60 }), async (xml, size) => {
    const { objects, error } = await outcomeOf(iterate(() => inPieces(xml, size), options));
    let whole;
    try {
      whole = parse(xml, options);
    } catch (fault) {
      const { code, reason, line, column } = fault as PSDataError;
      expect(error).toMatchObject({ code, reason, line, column });
      expect(JSON.stringify(error)).not.toContain(SECRET.slice(0, 8));
      return;
    }
    expect({ objects, error }).toEqual({ objects: whole });
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
