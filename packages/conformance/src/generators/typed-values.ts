// Values are built from each type's round-trip text, not through `cast`, so that a fault in a
// conversion cannot hide the same fault in the writer.
import { leaf, list, map, NULL_LEAF, stringLeaf, type Value } from '@psdata/model/internal';
import { INTEGER_TYPES, narrowInteger } from '@psdata/rules/internal';
import fc from 'fast-check';
import { edgeNumber, entriesOf } from './plain-values.js';
import { awkwardText } from './text.js';

const pad = (number: number | bigint, width: number): string => String(number).padStart(width, '0');

const clock = fc
  .tuple(
    fc.date({ min: new Date('0001-01-02'), max: new Date('9999-12-30'), noInvalidDate: true }),
    fc.nat(9999),
  )
  .map(([date, ticks]) => date.toISOString().slice(0, -1) + pad(ticks, 4));

const decimal = fc
  .tuple(fc.bigInt(1n - 2n ** 96n, 2n ** 96n - 1n), fc.nat(28))
  .map(([coefficient, scale]) => {
    const digits = pad(coefficient < 0n ? -coefficient : coefficient, scale + 1);
    const text = scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits;
    return coefficient < 0n ? `-${text}` : text;
  });

const timeSpan = fc
  .tuple(fc.constantFrom('', '-'), fc.nat(10_675_198), fc.nat(86_398), fc.nat(9_999_999))
  .map(([sign, days, seconds, ticks]) => {
    const time = new Date((seconds + 1) * 1000).toISOString().slice(11, 19);
    return `${sign}${days ? `${days}.` : ''}${time}${ticks ? `.${pad(ticks, 7)}` : ''}`;
  });

const dotted = (max: number, minLength: number, maxLength: number): fc.Arbitrary<string> =>
  fc.array(fc.nat(max), { minLength, maxLength }).map((parts) => parts.join('.'));

const followedBy = (text: fc.Arbitrary<string>, ...endings: string[]): fc.Arbitrary<string> =>
  fc.tuple(text, fc.constantFrom(...endings)).map((parts) => parts.join(''));

function integers(bits: number, signed: boolean): fc.Arbitrary<number | bigint> {
  const limit = 2n ** BigInt(signed ? bits - 1 : bits);
  const [min, max] = [signed ? -limit : 0n, limit - 1n];
  return fc
    .oneof(fc.bigInt(min, max), fc.bigInt(0n, 100n), fc.constantFrom(min, max))
    .map(narrowInteger);
}

const CONTENTS: Record<string, fc.Arbitrary<string | number | bigint | boolean>> = {
  ...Object.fromEntries(
    Object.entries(INTEGER_TYPES).map(([type, { bits, signed }]) => [type, integers(bits, signed)]),
  ),
  'System.Numerics.BigInteger': fc.oneof(...[40, 96, 97, 98, 300].map((n) => integers(n, true))),
  'System.Double': edgeNumber,
  'System.Single': fc.oneof(fc.float(), edgeNumber.map(Math.fround)),
  'System.Decimal': decimal,
  'System.Boolean': fc.boolean(),
  'System.String': awkwardText,
  'System.Char': awkwardText.map((text) => text.charAt(0) || 'a'),
  'System.DateTime': followedBy(clock, '', 'Z'),
  'System.DateTimeOffset': followedBy(clock, '+00:00', '+05:45', '-14:00'),
  'System.DateOnly': clock.map((text) => text.slice(0, 10)),
  'System.TimeOnly': clock.map((text) => text.slice(11).replace('.0000000', '')),
  'System.TimeSpan': timeSpan,
  'System.Guid': fc.uuid(),
  'System.Version': dotted(2 ** 31 - 1, 2, 4),
  'System.Management.Automation.SemanticVersion': followedBy(dotted(99, 3, 3), '', '-rc.1', '+b7'),
  'System.Uri': fc.constantFrom("https://example.com/it's?a=$b#c", '../a b', 'urn:isbn:1', ''),
  'System.Text.RegularExpressions.Regex': fc.constantFrom('^a$', "(?i)[’']\\d+", 'a\nb', ''),
  'System.Net.IPAddress': fc.oneof(dotted(255, 4, 4), fc.constantFrom('::1', '2001:db8::7')),
  'System.Net.Mail.MailAddress': fc.constantFrom("o'neil@example.com", '"A B" <a@example.org>'),
  'System.Globalization.CultureInfo': fc.constantFrom('', 'en-US', 'de'),
  'System.Xml.XmlDocument': fc.constantFrom('<a />', '<a b="it\'s">$c &amp; ’<d /></a>'),
  'System.DayOfWeek': fc.constantFrom('Sunday', 'Friday'),
  'System.IO.FileAttributes': fc.constantFrom('Hidden', 'Hidden, System'),
  'System.Management.Automation.ScriptBlock': fc.constantFrom(
    '',
    ' $_ -gt 1 ',
    "'}' + \"$('{')\"",
    '# }\n@{ a = { 1 } }\n',
    "@'\n}\n'@",
  ),
};

const leafOf = (type: string): fc.Arbitrary<Value> =>
  (CONTENTS[type] ?? fc.constant('')).map((content) => leaf(type, content));

/** Every type of leaf that is generated. */
export const LEAF_TYPES: readonly string[] = Object.keys(CONTENTS);

const KEY_TYPES = LEAF_TYPES.filter((type) => !/Script|Xml|Regex/.test(type));

function tableOf(value: fc.Arbitrary<Value>, type: string): fc.Arbitrary<Value> {
  return entriesOf(value).map((entries) => {
    const kept = entries.filter(([key]) => key !== '' || !type.endsWith('PSCustomObject'));
    return map(
      kept.map(([key]) => stringLeaf(key)),
      kept.map(([, item]) => item),
      type,
    );
  });
}

function typedCollectionsOf(type: string): fc.Arbitrary<Value> {
  const items = fc.array(leafOf(type), { maxLength: 3 });
  return fc.oneof(
    items.map((values) => list(values, `${type}[]`)),
    items.map((values) => list([list(values, `${type}[]`)], `${type}[][]`)),
    items.map((values) => list(values, `System.Collections.Generic.List[${type}]`)),
    tableOf(leafOf(type), `System.Collections.Generic.Dictionary[System.String,${type}]`),
  );
}

function keyedBy(type: string, value: fc.Arbitrary<Value>): fc.Arbitrary<Value> {
  const tableType = fc.constantFrom(
    'System.Collections.Hashtable',
    'System.Collections.Specialized.OrderedDictionary',
    `System.Collections.Generic.Dictionary[${type},System.Object]`,
  );
  return fc.tuple(leafOf(type), value, tableType).map(([key, item, of]) => map([key], [item], of));
}

function typedOfDepth(depth: number): fc.Arbitrary<Value> {
  const anyLeaf = fc.oneof(fc.constant(NULL_LEAF), ...LEAF_TYPES.map(leafOf));
  if (depth === 0) return anyLeaf;
  const inner = typedOfDepth(depth - 1);
  const listType = fc.constantFrom(
    'System.Object[]',
    'System.Collections.ArrayList',
    'System.Collections.Generic.List[System.Object]',
  );
  return fc.oneof(
    anyLeaf,
    fc.oneof(...LEAF_TYPES.map(typedCollectionsOf)),
    fc.oneof(...KEY_TYPES.map((type) => keyedBy(type, inner))),
    fc.tuple(fc.array(inner, { maxLength: 3 }), listType).map(([items, type]) => list(items, type)),
    fc.oneof(
      tableOf(inner, 'System.Collections.Hashtable'),
      tableOf(inner, 'System.Collections.Specialized.OrderedDictionary'),
      tableOf(inner, 'System.Management.Automation.PSCustomObject'),
      tableOf(inner, 'System.Collections.Generic.Dictionary[System.String,System.Object]'),
    ),
  );
}

/** Leaves of every type, in collections of every type, under keys of every type. */
export const typedValue: fc.Arbitrary<Value> = typedOfDepth(2);
