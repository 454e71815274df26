import { describe, expect, test } from 'vitest';
import { check, detectFileKind, type JsonSchema } from '../index.js';

const found = (text: string, schema: JsonSchema) =>
  check(text, { schema })
    .filter(({ code }) => code === 'SCHEMA_MISMATCH')
    .map(({ line, message }) => `${line} ${message}`);

/** The findings for `value` under the key `a`. */
const against = (value: string, schema: JsonSchema | boolean) =>
  found(`@{ a = ${value} }`, { properties: { a: schema } }).map((finding) => finding.slice(2));

const NODES: JsonSchema = {
  type: 'object',
  required: ['Nodes'],
  properties: { Nodes: { type: 'array', items: { $ref: '#/$defs/node' } } },
  $defs: {
    node: {
      type: 'object',
      required: ['Name', 'Port'],
      additionalProperties: false,
      properties: {
        Name: { type: 'string' },
        Port: { type: 'integer', maximum: 65535 },
        Roles: { type: 'array', items: { enum: ['web', 'mail'] } },
      },
    },
  },
};

test('keys match in any case, and a single value is a list of one', () => {
  expect(found("@{ NODES = @{ name = 'a'; pOrT = 80; roles = 'web' } }", NODES)).toEqual([]);
});

test('each fault is at its own line, with its path as the file spells it', () => {
  const text = `@{ nodes = @(
    @{ Name = 'a'
       Port = 64KB
       Role = 'web' }
    @{ Roles = 'web',
       'mial' }
  ) }`;
  expect(found(text, NODES)).toEqual([
    '3 nodes[0].Port must be at most 65535.',
    "4 The key 'Role' is not known in nodes[0]. Did you mean Roles?",
    "5 nodes[1] must have the key 'Name'.",
    "5 nodes[1] must have the key 'Port'.",
    "6 nodes[1].Roles[1] must be 'web' or 'mail'. Did you mean mail?",
  ]);
});

const STRINGS = { type: 'array', items: { type: 'string' } };
const kind = (name: string, key: string) => ({
  properties: { Kind: { const: name } },
  required: ['Kind', key],
});

test.each<[string, JsonSchema | boolean, string[]]>([
  ['1', { type: ['string', 'null'] }, ['a must be a string or $null.']],
  ['1.5d', { type: 'integer' }, ['a must be a whole number.']],
  ['9007199254740993', { type: 'integer' }, []],
  ["[datetime]'2030-01-02Z'", { type: 'string' }, []],
  ['$null', STRINGS, ['a must be a list.']],
  ['1', STRINGS, ['a must be a string.']],
  ["'x'", { ...STRINGS, minItems: 2 }, ['a must have at least 2 items.']],
  ["@('x')", { type: 'string' }, ['a must be a string.']],
  ["'WEB'", { enum: ['web'] }, ["a must be 'web'. Did you mean web?"]],
  ["'x'", { pattern: '^\\d+$' }, ['a must match the pattern ^\\d+$.']],
  ["'x'", { format: 'ipv4' }, ['a must have the format ipv4.']],
  ['1, 1', { uniqueItems: true }, ['a must not have an item twice.']],
  ['1', false, ["The key 'a' is not known."]],
  ['1, 2', { prefixItems: [true], items: false }, ['a[1] is not allowed. Remove it.']],
  ["'*'", { anyOf: [{ const: '*' }, { type: 'array', items: { type: 'number' } }] }, []],
  ['1', { anyOf: [{ const: '*' }, { type: 'array', items: { type: 'number' } }] }, []],
  ["'x'", { oneOf: [{ type: 'string' }, STRINGS] }, []],
  [
    '$true',
    { anyOf: [{ type: 'string' }, { type: 'number' }] },
    ['a must be a string or a number.'],
  ],
  [
    '-1',
    { anyOf: [{ type: 'string' }, { type: 'number', minimum: 0 }] },
    ['a must be at least 0.'],
  ],
  [
    '1',
    { oneOf: [{ type: 'number' }, { minimum: 0 }] },
    ['a must have exactly one of the forms in its "oneOf".'],
  ],
  [
    "@{ kind = 'gas' }",
    { oneOf: [kind('wood', 'Logs'), kind('gas', 'Valve')] },
    ["a must have the key 'Valve'."],
  ],
  [
    "@{ KIND = 'gas' }",
    { if: kind('gas', 'Kind'), then: { required: ['Valve'] } },
    ["a must have the key 'Valve'."],
  ],
  ['@{ B = 1 }', { dependentRequired: { b: ['c'] } }, ["a must have the key 'c'."]],
  [
    "@{ 'x y' = 1 }",
    { propertyNames: { pattern: '^\\w+$' } },
    ["The key 'x y' must match the pattern ^\\w+$."],
  ],
  [
    '@{ B = 1; c = 2 }',
    { allOf: [{ properties: { b: true } }], unevaluatedProperties: false },
    ["The key 'c' is not known in a."],
  ],
  ["@{ 'x/~%y' = 1 }", { additionalProperties: STRINGS }, ["a.'x/~%y' must be a string."]],
  [
    '@{ __proto__ = 1 }',
    { required: ['__proto__', 'toString'] },
    ["a must have the key 'toString'."],
  ],
  ['$env:PORT', { anyOf: [{ type: 'integer' }, { type: 'null' }] }, []],
  [
    '@{ b = $env:PORT }',
    { anyOf: [{ properties: { b: { type: 'integer' } } }, { required: ['c'] }] },
    [],
  ],
])('%s against %j', (value, schema, expected) => {
  expect(against(value, schema)).toEqual(expected);
});

test('more faults than the validator can list still give a finding', () => {
  expect(against('1..200000', STRINGS)[0]).toBe('a[0] must be a string.');
});

test('a draft is taken from $schema', () => {
  const old = {
    $schema: 'http://json-schema.org/draft-04/schema#',
    properties: { a: { minimum: 1, exclusiveMinimum: true } },
  };
  expect(found('@{ a = 1 }', old)).toEqual(['1 a must be above 1.']);
});

test('string data and a list at the top are data too', () => {
  const schema = { additionalProperties: { minLength: 2 } };
  expect(found("ConvertFrom-StringData @'\na = ab\nb = c\n'@", schema)).toEqual([
    '3 b must have at least 2 characters.',
  ]);
  expect(found("@('a'\n1)", STRINGS)).toEqual(['2 [1] must be a string.']);
  expect(found('', { type: 'object' })).toEqual(['1 The data must be a table.']);
});

test('in a damaged file nothing is missing, but the sound entries are judged', () => {
  expect(found('@{\nName = 1\nPort = \n}', { $ref: '#/$defs/node', $defs: NODES.$defs })).toEqual([
    '2 Name must be a string.',
  ]);
});

test.each<[JsonSchema, string]>([
  [{ $ref: 'https://example.com/a.json' }, 'Nothing is fetched'],
  [{ properties: { unused: { $ref: '#/$defs/gone' } } }, '"#/$defs/gone" leads nowhere'],
  [{ properties: { a: { required: 'b' as never } } }, '#/properties/a/required is not valid'],
  [{ type: 'strin' }, '#/type is not valid'],
  [{ pattern: '(' }, '#/pattern is not valid'],
  [{ $dynamicRef: '#a' }, 'not supported'],
  [{ $ref: '#' }, 'circle'],
])('the schema %j is refused', (schema, reason) => {
  expect(() => check('@{}', { schema })).toThrow(
    expect.objectContaining({ code: 'INVALID_SCHEMA', message: expect.stringContaining(reason) }),
  );
});

describe('the shipped schemas', () => {
  test.each([
    ["@{ ModuleVersion = '1.0' }", 'a.psd1', 'manifest'],
    ['@{}', 'ci/PSScriptAnalyzerSettings.psd1', 'scriptAnalyzer'],
    ["@{ ExcludeRules = 'a'; Severity = 'Error' }", 'a.psd1', 'scriptAnalyzer'],
    ["@{ Rules = @(); Severity = 'High' }", 'firewall.psd1', undefined],
    ["@{ PSScriptAnalyzer = 'latest' }", 'requirements.psd1', undefined],
    ['@{}', 'a.PSSC', 'sessionConfiguration'],
    ['@{}', 'a.psrc', 'roleCapability'],
  ])('%s in %s is %s', (text, file, expected) => {
    expect(detectFileKind(text, { file })).toBe(expected);
  });

  test.each([
    [
      "@{ excluderules = 'a'; Severity = 'error'; CustomRulePath = $null; Rules = @{ Mine = @{ a = 1 } } }",
      [],
    ],
    ["@{ ExcludeRules = 'a'; IncludeRule = 'b' }", ['ANALYZER_SCHEMA']],
    [
      "@{ ExcludeRules = 'a'; Rules = @{ PSAvoidLongLines = @{ Enable = 'yes' } } }",
      ['ANALYZER_SCHEMA'],
    ],
    [
      "@{ ModuleVersion = '1.0'; Author = @('a'); ProcessorArchitecture = ''; PrivateData = 1 }",
      [],
    ],
    [
      "@{ ModuleVersion = '1.0'; PrivateData = @{ PSData = @{ Tags = @{} } } }",
      ['MANIFEST_SCHEMA'],
    ],
    ["@{ ModuleVersion = '1.0'; Colour = 1 }", ['MANIFEST_UNKNOWN_KEY']],
  ])('%s gives %j', (text, codes) => {
    expect(check(text).map(({ code }) => code)).toEqual(codes);
  });
});
