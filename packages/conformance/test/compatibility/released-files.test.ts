// The first release wrote the files in released-files. They stand for its users' files: never write
// them again.
import { readFileSync } from 'node:fs';
import * as clixml from '@psdata/clixml';
import { parseDocument } from '@psdata/editor';
import { parseNode, type PSMap } from '@psdata/reader';
import { readDataFile } from '@psdata/reader/node';
import { expect, test } from 'vitest';

const urlOf = (name) => new URL(`released-files/${name}`, import.meta.url);
const bytesOf = (name) => readFileSync(urlOf(name));

const PLAIN = {
  Name: "Potter's $kiln",
  'Font-Size': 12,
  '007': 'text key',
  Motto: 'one\ntwo',
  Bell: 'a\x07\tb',
  Empty: '',
  None: null,
  Lit: true,
  Ratio: -2.5,
  Big: 9007199254740993n,
  Grid: [[1], [], [2, [3]]],
  Shelves: [{ Level: 1 }, {}],
};

const TYPED = {
  Cone: 6,
  Count: 5,
  Huge: 10n ** 29n,
  Price: 1.1,
  Grade: 'a',
  Fired: new Date('2030-04-05T06:07:08Z'),
  Soak: '01:30:00',
  Id: 'ffffffff-ffff-ffff-ffff-ffffffffffff',
  Since: '1.10',
  Home: 'https://example.com/kiln',
  Colour: 'Red',
  Bytes: new Uint8Array([1, 2]),
  Ports: [80],
  Stock: { clay: 3 },
  Owner: { Name: 'Ada' },
};

const SUBSTITUTED = {
  ...TYPED,
  Huge: '100000000000000000000000000000',
  Fired: '2030-04-05T06:07:08.0000000Z',
  Bytes: [1, 2],
};

const BEYOND_ASCII = { Glaze: 'Céladon', Origin: '日本 🏺' };

const EDITED = {
  ModuleVersion: '2.0.0',
  FunctionsToExport: ['Get-Firing', 'Stop-Firing'],
  PrivateData: { PSData: { Prerelease: 'rc1' }, MaxSize: 20971520 },
  Author: "Zoë O'Neil",
};

test.each([
  ['plain.psd1', 'restricted', PLAIN],
  ['plain-compact.psd1', 'restricted', PLAIN],
  ['plain-crlf.psd1', 'restricted', PLAIN],
  ['plain-explicit.psd1', 'full', PLAIN],
  ['typed-restricted.psd1', 'restricted', SUBSTITUTED],
  ['typed-constrained.psd1', 'constrained', TYPED],
  ['typed-full.psd1', 'full', TYPED],
  ['utf-8-bom.psd1', 'restricted', BEYOND_ASCII],
  ['utf-16le-bom.psd1', 'restricted', BEYOND_ASCII],
  ['utf-16be-bom.psd1', 'restricted', BEYOND_ASCII],
  ['utf-32le-bom.psd1', 'restricted', BEYOND_ASCII],
  ['windows-1252.psd1', 'restricted', BEYOND_ASCII],
  ['edited.psd1', 'restricted', EDITED],
] as const)('%s opens in %s mode, and saves unchanged', (name, languageMode, value) => {
  expect(readDataFile(urlOf(name), { languageMode })).toStrictEqual(value);
  const document = parseDocument(bytesOf(name));
  expect(document.get('')).toStrictEqual(value);
  expect(Buffer.from(document.toBytes())).toEqual(bytesOf(name));
});

test('the line ends of plain-crlf.psd1 came through version control', () => {
  expect(bytesOf('plain-crlf.psd1').toString()).toContain('\r\n');
});

test.each([
  ['plain.clixml', PLAIN],
  ['typed.clixml', TYPED],
])('%s opens', (name, value) => expect(clixml.parse(bytesOf(name))).toStrictEqual([value]));

const CONSTRAINED_TYPES = {
  Cone: 'System.Byte',
  Count: 'System.Int64',
  Huge: 'System.Numerics.BigInteger',
  Price: 'System.Decimal',
  Grade: 'System.Char',
  Fired: 'System.DateTime',
  Soak: 'System.TimeSpan',
  Id: 'System.Guid',
  Since: 'System.Version',
  Home: 'System.Uri',
  Colour: 'System.ConsoleColor',
  Bytes: 'System.Byte[]',
};
const FULL_TYPES = {
  ...CONSTRAINED_TYPES,
  Ports: 'System.Collections.Generic.List[System.Int32]',
  Stock: 'System.Collections.Generic.Dictionary[System.String,System.Int32]',
  Owner: 'System.Management.Automation.PSCustomObject',
};

test.each([
  ['typed-constrained.psd1', parseNode, CONSTRAINED_TYPES],
  ['typed-full.psd1', parseNode, FULL_TYPES],
  ['typed.clixml', (bytes) => clixml.parseNodes(bytes)[0], FULL_TYPES],
])('%s keeps its types and its order', (name, read, expected) => {
  const root = read(bytesOf(name)) as PSMap;
  const types = Object.fromEntries(root.children.map((node) => [node.name, node.type]));
  expect(root.type).toBe('System.Collections.Specialized.OrderedDictionary');
  expect(Object.keys(types)).toEqual(Object.keys(TYPED));
  expect(types).toMatchObject(expected);
  expect(root.get('Price')).toMatchObject({ value: '1.10' });
});

test('references.clixml opens with its shared object and its cycle', () => {
  const kilns = clixml.parse(bytesOf('references.clixml'));
  const [north, south] = kilns as Record<string, unknown>[];
  const shelf = { Cone: 6 };
  expect(kilns).toEqual([{ Top: shelf, Bottom: shelf, Self: north }, { Top: shelf }]);
  expect(north?.Self).toBe(north);
  expect(north?.Bottom).toBe(north?.Top);
  expect(south?.Top).toBe(north?.Top);
});

test('references.clixml opens as nodes, with its type names', () => {
  const nodes = clixml.parseNodes(bytesOf('references.clixml')) as PSMap[];
  const typeNames = ['Pottery.Kiln', 'System.Object'];
  expect(nodes.map(clixml.detailsOf)).toMatchObject([
    { typeNames, text: 'North kiln' },
    { typeNames, text: 'South kiln' },
  ]);
  const self = nodes[0]?.get('Self') as PSMap;
  expect(self.cycle).toBe(nodes[0]);
  expect(self.children).toEqual([]);
});
