import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import { document, failureOf, SECRET, typeNames } from '../../test/documents.js';
import { detailsOf, parse, parseNodes, stringify, type PSNode } from '../index.js';

const first = (content) => parseNodes(document(content))[0] as PSNode;
const entry = (key, value) => `<En><S N="Key">${key}</S><I32 N="Value">${value}</I32></En>`;

describe('plain values', () => {
  test('there is one for each top-level object', () => {
    const content =
      '<Nil /><I64>9007199254740993</I64><D>1.50</D><DT>2030-01-31T18:45:00+01:00</DT><BA>AP8=</BA><TS>P1DT2H</TS>';
    expect(parse(document(content))).toEqual([
      null,
      9007199254740993n,
      1.5,
      new Date('2030-01-31T17:45:00Z'),
      new Uint8Array([0, 255]),
      '1.02:00:00',
    ]);
  });

  test('keys that differ only by case are both kept', () => {
    const table = `<Obj><DCT>${entry('size', 1)}${entry('Size', 2)}</DCT></Obj>`;
    expect(parse(document(table))).toEqual([{ size: 1, Size: 2 }]);
  });

  test('keys that differ only by type need a Map', () => {
    const xml = document(
      `<Obj><DCT>${entry('1', 1)}<En><I32 N="Key">1</I32><Nil N="Value" /></En></DCT></Obj>`,
    );
    expect(failureOf(() => parse(xml)).message).toContain("mapAs: 'map'");
    expect(parse(xml, { mapAs: 'map' })).toEqual([
      new Map<unknown, unknown>([
        ['1', 1],
        [1, null],
      ]),
    ]);
  });

  test('__proto__ is a key like any other', () => {
    const [object] = parse(
      document('<Obj><MS><Obj N="__proto__"><MS><B N="a">true</B></MS></Obj></MS></Obj>'),
    );
    expect(Object.entries(object as object)).toEqual([['__proto__', { a: true }]]);
  });

  test('objects that share their first property keep their own others', () => {
    const object = (name) => `<Obj><MS><Nil N="a" /><Nil N="${name}" /></MS></Obj>`;
    expect(parse(document(object('b') + object('c')))).toEqual([
      { a: null, b: null },
      { a: null, c: null },
    ]);
  });

  test('an object of which only the text was exported is that text', () => {
    const object = (text) => `<Obj>${typeNames('Kiln.Id')}<ToString>${text}</ToString></Obj>`;
    expect(parse(document(object('kiln-1') + object('Kiln.Id')))).toEqual(['kiln-1', {}]);
  });
});

describe('nodes', () => {
  test('have the range of their element', () => {
    const xml = document('<Obj><LST> <S>a</S> <Nil /></LST></Obj>');
    const [list] = parseNodes(xml);
    const sources =
      list?.kind === 'list' &&
      list.children.map(({ range }) => xml.slice(range?.start, range?.end));
    expect(sources).toEqual(['<S>a</S>', '<Nil />']);
  });

  test('keep the exported type names beside a type that PowerShell can load', () => {
    const node = first(
      `<Obj>${typeNames('Deserialized.Kiln.Shelves', 'System.Object')}<ToString>2 shelves</ToString><LST /></Obj>`,
    );
    expect(node.type).toBe('System.Object[]');
    expect(detailsOf(node)).toEqual({
      typeNames: ['Kiln.Shelves', 'System.Object'],
      text: '2 shelves',
    });
  });

  test('a list loses a type that would change an item', () => {
    const listOf = (item) =>
      first(`<Obj>${typeNames('System.Int32[]')}<LST>${item}</LST></Obj>`).type;
    expect([listOf('<I32>1</I32>'), listOf('<S>a</S>')]).toEqual([
      'System.Int32[]',
      'System.Object[]',
    ]);
  });

  test.for([
    ['System.Management.Automation.ScriptBlock', 'calc'],
    ['scriptblock', 'calc'],
    ['unresolved', 'calc'],
    ['System.DateTime', 'Monday'],
    ['int]1; calc; [int', 'Monday'],
    ['Kiln.Mode', "'; calc; '"],
  ])('a file cannot pass %s off as an enum named %s', ([type, name]) => {
    const node = first(
      `<Obj>${typeNames(type, 'System.Enum')}<ToString>${name}</ToString><I32>1</I32></Obj>`,
    );
    expect(node).toMatchObject({ type: 'System.Int32', value: 1 });
  });

  test.for(['Europe/Amsterdam', 'Asia/Tokyo'])('a date keeps its written offset in %s', (zone) => {
    vi.stubEnv('TZ', zone);
    const dates = parse(document('<DT>1601-01-01T01:00:00+01:00</DT>'));
    const modern = first('<DT>2021-03-01T23:30:00-05:00</DT>');
    vi.unstubAllEnvs();
    expect(dates).toEqual([new Date('1601-01-01T00:00:00Z')]);
    expect(modern).toMatchObject({ value: '2021-03-01T23:30:00.0000000-05:00' });
  });

  test('DBNull is null, and is written back as DBNull', () => {
    const names = typeNames('System.DBNull', 'System.Object');
    const row = first(
      `<Obj><MS><Obj N="a" RefId="1">${names}<ToString /></Obj><Ref N="b" RefId="1" /></MS></Obj>`,
    );
    expect(row.toJS()).toEqual({ a: null, b: null });
    expect(stringify(row)).toMatch(/<T>System.DBNull<\/T>/);
    expect(stringify(row)).not.toContain('<Nil');
    expect(parse(stringify(row))).toEqual([{ a: null, b: null }]);
  });

  test("a CIM object's metadata is left out, and is written back", () => {
    const members =
      '<Props><I32 N="Size">5</I32></Props><MS><S N="Host">a</S><S N="__ClassMetadata">schema</S><S N="__InstanceMetadata">changes</S></MS>';
    const disk = first(
      `<Obj>${typeNames('Microsoft.Management.Infrastructure.CimInstance#Disk')}${members}</Obj>`,
    );
    expect(disk.toJS()).toEqual({ Host: 'a', Size: 5 });
    expect(stringify(disk).replace(/\s*\n\s*/g, '')).toContain(
      '<Props><I32 N="Size">5</I32></Props><MS><S N="__ClassMetadata">schema</S><S N="__InstanceMetadata">changes</S><S N="Host">a</S></MS>',
    );
    expect(first(`<Obj>${members}</Obj>`).toJS()).toHaveProperty('__ClassMetadata', 'schema');
  });

  test('two keys that no Map can tell apart are not sent to mapAs', () => {
    const same = document(`<Obj><DCT>${entry('a', 1)}${entry('a', 2)}</DCT></Obj>`);
    expect(failureOf(() => parse(same)).message).toMatch(/^(?!.*mapAs).*parseNodes/);
    expect(parseNodes(same)).toMatchObject([{ children: [{ value: 1 }, { value: 2 }] }]);
    const typed = same.replace('<S N="Key">a</S>', '<I32 N="Key">1</I32>').replace('>a<', '>1<');
    expect(failureOf(() => parse(typed)).message).toContain("mapAs: 'map'");
  });
});

describe('a file as Windows saves it', () => {
  const xml = document('\r\n  <S>Größe €</S>\r\n') + '\r\n';
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const ansi = (text) => Buffer.from(text.replace('€', '\x80'), 'latin1');
  const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\r\n${xml}`;

  test.for<[string, string | Uint8Array]>([
    ['UTF-16LE with a BOM', utf16(`\ufeff${xml}`)],
    ['UTF-16LE without one', utf16(xml)],
    ['UTF-16BE', utf16(`\ufeff${xml}`).swap16()],
    ['UTF-8 with a BOM', Buffer.from(`\ufeff${xml}`)],
    ['a string that kept its BOM', `\ufeff${xml}`],
    ['UTF-8 that still declares UTF-16', Buffer.from(declared('utf-16'))],
    ['a declared code page', ansi(declared('Windows-1252'))],
    ['blank lines before the declaration', `\r\n${declared('utf-8')}`],
    ['a stream header', `#< CLIXML\r\n${xml}`],
    ['a comment at each end', `<!-- a -->${xml}<!-- b -->`],
    ['a namespace prefix', xml.replace(/<(\/?)/g, '<$1ps:').replace('xmlns', 'xmlns:ps')],
  ])('%s', ([, input]) => {
    const onWarning = vi.fn();
    expect(parse(input, { onWarning })).toEqual(['Größe €']);
    expect(onWarning).not.toHaveBeenCalled();
  });

  test('an undeclared code page is read with a warning, or as the option says', () => {
    const onWarning = vi.fn();
    expect(parse(ansi(xml), { onWarning })).toEqual(['Größe €']);
    expect(onWarning.mock.calls).toMatchObject([[{ code: 'ENCODING_GUESSED' }]]);
    expect(parse(ansi(document('<S>\xe4\xe0</S>')), { encoding: 'windows-1251' })).toEqual(['да']);
  });
});

describe('bad input', () => {
  test.for<[string, string, number, number]>([
    ['', 'is empty', 1, 1],
    ['@{ a = 1 }', 'starts with <Objs>', 1, 1],
    ['<Objects />', 'ConvertTo-Xml', 1, 1],
    ['<Objs xmlns="urn:other" />', 'namespace', 1, 1],
    ['<Objs Version="2.0" />', "version '2.0'", 1, 1],
    ['<!DOCTYPE Objs [<!ENTITY a "b">]>\n<Objs><S>&a;</S></Objs>', 'DOCTYPE', 1, 1],
    ['<Objs>\n<S>&a;</S></Objs>', 'undefined entity', 2, 6],
    ['<Objs>\n<S>a & b</S></Objs>', '&amp;', 2, 6],
    ['<Objs>\n<S>a</S>', 'cut short', 2, 9],
    ['<Objs>\n<S>a</Objs>', 'Add </S>', 2, 5],
    ['<Objs />\n<Objs />', 'parseStream', 2, 1],
    ['<Objs>\n  oops<S /></Objs>', 'text where only elements', 2, 3],
    ['<Objs>\n  <I32>1.5</I32></Objs>', "'1.5' in <I32> is not a valid System.Int32", 2, 3],
    ['<Objs>\n  <String /></Objs>', 'no <String>', 2, 3],
    ['<Objs>\n  <Ref RefId="4" /></Objs>', 'RefId="4"', 2, 3],
    ['<Objs>\n<Obj><S /><S /></Obj></Objs>', 'at most one value', 2, 11],
    ['<Objs>\n<Obj><MS><S N="a" /><S N="A" /></MS></Obj></Objs>', "'A' is here twice", 2, 21],
    ['<Objs>\n<PR><AV>a</AV></PR></Objs>', 'lacks its <AI>', 2, 1],
  ])('%j', ([input, cause, line, column]) => {
    const error = failureOf(() => parse(input));
    expect(error.message).toContain(cause);
    expect(error).toMatchObject({ line, column, frame: expect.stringContaining('^') });
  });

  test.for([[null], ['<Objs />', { maxDepth: -1 }], ['<Objs><Nil /></Objs>', { mapAs: 'table' }]])(
    'the call parse(%j, %j)',
    (call) => expect(failureOf(() => Reflect.apply(parse, null, call)).code).toBe('INVALID_OPTION'),
  );
});

describe('a SecureString', () => {
  test('is opaque', () => {
    const node = first(`<SS>${SECRET}</SS>`);
    expect(node).toMatchObject({
      type: 'System.Security.SecureString',
      value: 'System.Security.SecureString',
    });
    const [plain] = parse(document(`<SS>${SECRET}</SS>`));
    expect(JSON.stringify(plain)).toBe('"System.Security.SecureString"');
    const deep = { showHidden: true, getters: true, depth: 9 };
    for (const shown of [node, plain, detailsOf(node)])
      expect(inspect(shown, deep) + JSON.stringify(shown)).not.toContain(SECRET);
  });

  test.for([parse, parseNodes])('is written back as it was read', (read) => {
    const xml = document(`<Obj><Props><SS N="Password">${SECRET}</SS></Props></Obj>`);
    expect(stringify(read(xml)[0])).toMatch(new RegExp(`<SS N="\\w+">${SECRET}</SS>`));
  });

  test.for([
    `<SS>${SECRET}</SS><I32>x</I32>`,
    `<SS>${SECRET}</S>`,
    `<SS N="a"${SECRET}</SS>`,
    `<Obj>SS>${SECRET}</Obj>`,
    Buffer.from(`\xef\xbb\xbf<Objs><SS>${SECRET}\xff</SS></Objs>`, 'latin1'),
  ])('is in no error about %s', (content) => {
    const error = failureOf(() => parse(typeof content === 'string' ? document(content) : content));
    expect(error.line).toBe(1);
    expect(error.message + JSON.stringify(error)).not.toContain('00650072');
  });
});
