import { cast, toNode } from '@psdata/model';
import { leaf, nodeOf } from '@psdata/model/internal';
import fc from 'fast-check';

/** PowerShell cannot export U+FFFE and U+FFFF, so they are left to the fixed cases. */
const unit = fc.integer({ min: 0, max: 0xfffd }).map((code) => String.fromCharCode(code));
const awkward = fc.constantFrom(
  ...['_', 'x', '_x', '_X', '0041', '_x0041_', '_x005F_', '&', '<', ']]>', '"', "'", ' '],
  ...['\r', '\n', '\t', '\0', '\x85', '\u2028', '\ud83d', '🔥', 'é'],
);
const text = fc
  .array(fc.oneof(awkward, awkward, unit), { maxLength: 6 })
  .map((all) => all.join(''));
const natural = fc.nat(2 ** 31 - 1);
const clock = fc
  .tuple(
    fc.date({ min: new Date('1975-01-01'), max: new Date('2036-01-01'), noInvalidDate: true }),
    fc.constantFrom('0000', '0001', '1230', '9999'),
  )
  .map(([date, ticks]) => date.toISOString().replace('Z', ticks));

const INTEGERS = {
  sbyte: 8,
  byte: 8,
  int16: 16,
  uint16: 16,
  int: 32,
  uint32: 32,
  long: 64,
  uint64: 64,
};
const integers = Object.entries(INTEGERS).map(([type, bits]): [string, fc.Arbitrary<unknown>] => {
  const min = /^(u|byte)/.test(type) ? 0n : -(2n ** BigInt(bits - 1));
  return [type, fc.bigInt(min, min + 2n ** BigInt(bits) - 1n)];
});

const exact = (type) => (value) => nodeOf(leaf(type, value));

/** For each type, what to cast to it. */
const LEAVES: [string, fc.Arbitrary<unknown>][] = [
  ...integers,
  ['string', text],
  ['char', unit],
  ['bool', fc.boolean()],
  ['double', fc.double()],
  ['single', fc.float()],
  [
    'decimal',
    fc
      .tuple(fc.bigInt(1n, 10n ** 18n), natural)
      .map((all) => exact('System.Decimal')(all.join('.'))),
  ],
  ['bigint', fc.bigInt()],
  ['datetime', clock],
  ['datetime', clock.map((time) => `${time}+05:30`)],
  ['datetime', clock.map((time) => exact('System.DateTime')(`${time}Z`))],
  [
    'datetimeoffset',
    fc.tuple(clock, fc.constantFrom('+00:00', '-09:30', '+14:00')).map((all) => all.join('')),
  ],
  ['dateonly', clock],
  ['timeonly', clock],
  ['timespan', fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
  ['guid', fc.uuid()],
  ['version', fc.array(natural, { minLength: 2, maxLength: 4 }).map((parts) => parts.join('.'))],
  ['semver', natural.map((patch) => `1.0.${patch}-rc.1+b7`)],
  ['uri', natural.map((page) => `https://example.com/_x0041_/${page}?a&b`)],
  ['ipaddress', fc.oneof(fc.ipV4(), fc.constant('2001:db8::1'))],
  ['mailaddress', natural.map((user) => `user${user}@example.com`)],
  ['regex', fc.constantFrom('^a+$', '<_x>', '')],
  ['cultureinfo', fc.constantFrom('de-DE', 'en-US')],
  ['xml', fc.constant('<a b="&amp;">c</a>')],
  ['DayOfWeek', fc.nat(6)],
];

const keys = fc.uniqueArray(
  text.map((name) => `k${name}`),
  { maxLength: 4, selector: (name) => name.toUpperCase() },
);

const { value } = fc.letrec((tie) => {
  const items = fc.array(tie('value'), { maxLength: 4 });
  const table = keys.chain((names) =>
    fc.tuple(...names.map((name) => fc.tuple(fc.constant(name), tie('value')))),
  );
  const typedLists = LEAVES.map(([type, source]) =>
    fc
      .tuple(
        fc.constantFrom(`${type}[]`, `Collections.Generic.List[${type}]`),
        fc.array(source, { maxLength: 3 }),
      )
      .map(([listType, all]) => cast(listType, all)),
  );
  return {
    value: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'value' },
      {
        weight: 5,
        arbitrary: fc.oneof(
          fc.constant(null),
          ...LEAVES.map(([type, source]) => source.map((item) => cast(type, item))),
        ),
      },
      { weight: 2, arbitrary: text },
      { weight: 1, arbitrary: fc.oneof(...typedLists) },
      {
        weight: 2,
        arbitrary: fc
          .tuple(fc.constantFrom('object[]', 'Collections.ArrayList'), items)
          .map(([type, all]) => cast(type, all)),
      },
      {
        weight: 4,
        arbitrary: fc
          .tuple(fc.constantFrom('hashtable', 'ordered', 'pscustomobject'), table)
          .map(([type, entries]) => cast(type, new Map(entries))),
      },
    ),
  };
});

/** Lists of values of every type that both CLIXML and psdata know. */
export function generatedNodes(seed, count) {
  return fc
    .sample(fc.tuple(value, value, value), { seed, numRuns: count })
    .map((all) => toNode(all));
}
