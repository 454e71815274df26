import { merge } from '@psdata/model';
import { stringify } from '@psdata/writer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asJson, converted, refusal, withWarnings } from '../../test/convert.js';
import { formats, read, readNode, reshape, write } from '../index.js';

const objs = (xml) => `<Objs>${xml}</Objs>`;
const FAMILY = objs(
  `<Obj RefId="0"><MS><Ref N="Self" RefId="0" /><S N="Name">a</S></MS><Props>
    <Obj N="Kids"><LST><Ref RefId="0" /><Obj RefId="1"><MS><Ref N="Up" RefId="0" /><I32 N="Id">1</I32></MS></Obj></LST></Obj>
    <Ref N="Eldest" RefId="1" /><Ref N="Again" RefId="0" />
  </Props></Obj>`,
);
const omit = { cycles: 'omit' } as const;
const redact = { secrets: 'redact' } as const;

test.each(['json', 'jsonl', 'yaml', 'toml', 'psd1', 'variables', 'clixml', 'objects-xml'])(
  'in %s, only what refers to an object around it is left out',
  (format) => {
    const { text, warnings } = withWarnings('clixml', format, FAMILY, omit);
    expect(read(text, { format: format as never, asList: true })).toEqual([
      { Name: 'a', Kids: [{ Id: 1 }], Eldest: { Id: 1 } },
    ]);
    expect(warnings).toBe('');
  },
);

test('CLIXML keeps adapted properties apart from extended ones', () => {
  expect(converted('clixml', 'clixml', FAMILY, omit)).toMatch(
    /<\/Props>\s*<MS>\s*<S N="Name">a<\/S>\s*<\/MS>/,
  );
});

test('a plain value may have cycles too', () => {
  const kiln: Record<string, unknown> = { Name: 'a' };
  kiln.Self = kiln;
  const list: unknown[] = [kiln];
  list.push(list);
  expect(write(list, { format: 'jsonl', ...omit })).toBe('{"Name":"a"}\n');
  expect(write(kiln, { format: 'jsonl', select: 'Self.Self.Name' })).toBe(
    '{"Self.Self.Name":"a"}\n',
  );
});

test('objects that all refer to one another are written once each, with a warning', () => {
  const all = Array.from({ length: 40 }, (_, Id) => ({ Id, Friends: [] as unknown[] }));
  for (const each of all) each.Friends.push(...all);
  const codes: string[] = [];
  const tree = reshape(all[0], { ...omit, onWarning: ({ code }) => codes.push(code) });
  expect(tree.toJS()).toEqual({
    Id: 0,
    Friends: all.slice(1).map(({ Id }) => ({ Id, Friends: [] })),
  });
  expect(codes).toEqual(['INPUT_SKIPPED']);
  expect(() => reshape(all, { ...omit, maxSize: 100_000 })).toThrow(/size limit/);
});

test('no object of a graph is lost, and none is inside itself', () => {
  const links = fc.array(fc.array(fc.nat(11), { maxLength: 6 }), { minLength: 12, maxLength: 12 });
  fc.assert(
    fc.property(links, (targets) => {
      const all = targets.map((_, Id) => ({ Id, To: [] as unknown[] }));
      for (const { Id, To } of all) To.push(...(targets[Id] ?? []).map((id) => all[id]));
      const reachable = new Set([0]);
      for (const id of reachable) for (const next of targets[id] ?? []) reachable.add(next);
      const written = new Set();
      const visit = ({ Id, To }, around: number[]) => {
        if (around.includes(Id)) throw new Error(`${Id} is inside itself.`);
        written.add(Id);
        for (const next of To) visit(next, [...around, Id]);
      };
      visit(JSON.parse(write(all[0], { format: 'json', ...omit })), []);
      expect(written).toEqual(reachable);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('a key that is an object becomes its text, with a warning', () => {
  const entry = (id) =>
    `<En><Obj N="Key"><TN><T>Kiln</T></TN><ToString>north</ToString><Props><I32 N="Id">${id}</I32></Props></Obj><I32 N="Value">${id}</I32></En>`;
  const xml = objs(`<Obj><DCT>${entry(1)}${entry(2)}</DCT></Obj>`);
  for (const format of ['json', 'psd1'])
    expect(refusal('clixml', format, xml)).toMatch(/Kiln.*cycles: 'omit'.*INVALID_KEY/);
  expect(withWarnings('clixml', 'jsonl', xml, omit)).toEqual({
    text: '{"north":1,"north (2)":2}\n',
    warnings: expect.stringMatching(/^[^\n]*Kiln.*\[KEY_AS_TEXT\]$/),
  });
});

const CONTENT = '680075006e00';
const secret = (name) => `<SS N="${name}">${CONTENT}</SS>`;

test.each([
  ['a property', `<Obj><MS>${secret('A')}</MS></Obj>`],
  ['a key', `<Obj><DCT>${`<En>${secret('Key')}<S N="Value">a</S></En>`.repeat(2)}</DCT></Obj>`],
  [
    'a property of a key',
    `<Obj><DCT><En><Obj N="Key"><MS>${secret('A')}</MS></Obj><S N="Value">a</S></En></DCT></Obj>`,
  ],
  ['a property of a string', `<Obj><S>a</S><MS>${secret('A')}</MS></Obj>`],
  ['a property of a list', `<Obj><LST /><Props>${secret('A')}</Props></Obj>`],
  ['a secret with properties', `<Obj><SS>${CONTENT}</SS><MS>${secret('A')}</MS></Obj>`],
  ['a cycle', `<Obj RefId="0"><MS><Ref N="Self" RefId="0" />${secret('A')}</MS></Obj>`],
  [
    'the metadata of a CIM instance',
    `<Obj><TN><T>Microsoft.Management.Infrastructure.CimInstance</T></TN><MS>${secret('__ClassMetadata')}</MS></Obj>`,
  ],
])('a secret is redacted in %s', (_, xml) => {
  expect(converted('clixml', 'clixml', objs(xml))).toContain(CONTENT);
  const text = converted('clixml', 'clixml', objs(xml), redact);
  expect(text).toContain('redacted');
  expect(text).not.toContain(CONTENT);
});

test.each(Object.keys(formats))('%s gets the placeholder', (format) => {
  const psd1 = `@{ Token = ConvertTo-SecureString '${CONTENT}' }`;
  const options = { ...redact, ...(format === 'psd1' && { dialect: 'metadata' }) };
  const text = converted('psd1', format, psd1, options);
  expect(read(text, { format: format as never, asList: true })).toEqual([{ Token: '<redacted>' }]);
});

test('source text that makes a secret is redacted too', () => {
  const psd1 = "@{ A = ConvertTo-SecureString 'hunter2' -Key $key; B = $other }";
  expect(asJson('psd1', psd1, { ...redact, unresolved: 'keep' })).toBe(
    '{"A":"<redacted>","B":"$other"}',
  );
});

test('what is not selected does no harm', () => {
  const xml = objs(
    `<Obj RefId="0"><MS><Ref N="Self" RefId="0" />${secret('A')}<S N="B">b</S></MS></Obj>`,
  );
  expect(asJson('clixml', xml, { select: 'B' })).toBe('{"B":"b"}');
});

test('only callers that have the options are advised of them', () => {
  const withSecret = objs(`<Obj><MS>${secret('A')}</MS></Obj>`);
  for (const format of ['json', 'psd1']) {
    expect(refusal('clixml', format, FAMILY)).toMatch(/cycles: 'omit'.*\(at Self\) \[CYCLE\]/);
    expect(refusal('clixml', format, withSecret)).toMatch(/secrets: 'redact'.*\(at A\)/);
  }
  expect(() => stringify(readNode(FAMILY))).toThrow(/^(?!.*omit).*contains itself/);
  expect(() => merge([readNode(FAMILY)])).toThrow(/^(?!.*omit).*contains itself/);
  expect(() => stringify(readNode(withSecret))).toThrow(/^(?!.*redact).*SecureString/);
  expect(refusal('yaml', 'json', '&a [*a]')).toMatch(/^(?!.*omit).*CYCLE/);
});
