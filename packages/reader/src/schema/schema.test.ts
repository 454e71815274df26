import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { parse, PSDataError } from '../index.js';
import { readDataFile } from '../node.js';

function failure(read: () => unknown): PSDataError {
  try {
    read();
  } catch (error) {
    if (error instanceof PSDataError) return error;
    throw error;
  }
  throw new Error('It was read.');
}

const issuesOf = (text, options) => failure(() => parse(text, options)).issues ?? [];
const placesOf = (text, options) =>
  issuesOf(text, options).map(({ path, line, column }) => `${path} ${line}:${column}`);

/** A schema that objects to whatever is at a path. */
const objecting = (path, message = 'No') => ({
  '~standard': { version: 1, validate: () => ({ issues: [{ message, path }] }) },
});

describe.each([
  {
    library: 'Zod',
    schema: z.object({
      Port: z.number(),
      Nodes: z.array(z.object({ Name: z.string() })),
      Cone: z.number().default(6),
    }),
    numbersByKey: z.map(z.number(), z.number()),
  },
  {
    library: 'Valibot',
    schema: v.object({
      Port: v.number(),
      Nodes: v.array(v.object({ Name: v.string() })),
      Cone: v.optional(v.number(), 6),
    }),
    numbersByKey: v.map(v.number(), v.number()),
  },
])('with $library', ({ schema, numbersByKey }) => {
  test.each(['80', '8 * 10'])("the result is the schema's output, for a port of %s", (port) => {
    const result = parse(`@{ Port = ${port}; Nodes = @(); Other = 1 }`, { schema });
    expect(result).toEqual({ Port: 80, Nodes: [], Cone: 6 });
  });

  test('every issue has its place, in the order of the text', () => {
    const text = "@{\r\n  Nodes = @(\r\n    @{ Name = 1 }\r\n    @{}\r\n  )\r\n  Port = '80'\r\n}";
    expect(placesOf(text, { schema })).toEqual([
      'Nodes[0].Name 3:15',
      'Nodes[1].Name 4:5',
      'Port 6:10',
    ]);
  });

  test.each([
    ['', ' 1:1'],
    ['# Nothing\n5', ' 2:1'],
  ])('an issue of the root of %j has an empty path', (text, place) => {
    expect(placesOf(text, { schema })).toEqual([place]);
  });

  test('a key in another case is pointed out', () => {
    expect(issuesOf('@{ Nodes = @(); port = 80 }', { schema })).toMatchObject([
      { path: 'port', column: 24, message: expect.stringMatching(/spells this key Port$/) },
    ]);
  });

  test('paths go through a Map', () => {
    const options = { schema: numbersByKey, mapAs: 'map' };
    expect(placesOf("@{ 1 = 1; 20 = 'x' }", options)).toEqual(["'20' 1:16"]);
  });
});

test("a file's error names it, and lists the issues", () => {
  const folder = mkdtempSync(join(tmpdir(), 'psdata-schema-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'kiln.psd1');
  writeFileSync(file, '@{\n  a = 1\n  b = 2\n}');
  const schema = z.object({ a: z.string('Not text'), b: z.string('Nor this') });
  const error = failure(() => readDataFile(file, { schema }));
  expect(error).toMatchObject({ code: 'SCHEMA_MISMATCH', file, path: 'a', line: 2, column: 7 });
  expect(error.issues).toHaveLength(2);
  expect(error.message.split('\n')).toEqual([
    `The data does not fit the schema. (${file})`,
    '  Not text (line 2, column 7, at a)',
    '  Nor this (line 3, column 7, at b)',
  ]);
});

test.each([
  ['@{ a = 1..3 }', ['a', 1], 'a[1] 1:8'],
  ['@{ a = $given }', ['a', 'b'], 'a.b 1:8'],
  ['@{ a = 1 }', ['a', 'b c', 0], "a.'b c'[0] 1:8"],
  ["ConvertFrom-StringData @'\na = 1\nb = 2\n'@", ['b'], 'b 3:5'],
])('in %j the path %j leads as far as the text does', (text, path, place) => {
  const options = { schema: objecting(path), variables: { given: { b: 1 } } };
  expect(placesOf(text, options)).toEqual([place]);
});

test.each(["'hunter2'", '$env:DB', "'hun' + 'ter2'"])('the password %s is not shown', (value) => {
  const schema = v.object({ Password: v.number() });
  const variables = { 'env:DB': 'hunter2' };
  const error = failure(() => parse(`@{ Password = ${value} }`, { schema, variables }));
  expect(error.message).toContain('Expected number');
  expect(inspect(error, { depth: null })).not.toContain('ter2');
});

test('what a message quotes cannot steer a terminal, or fill it', () => {
  const [issue] = issuesOf('1', { schema: objecting([], `\x1b[2J\n${'a'.repeat(5000)}`) });
  expect(issue.message).toMatch(/^\ufffd\[2J a{900,1000}\.\.\.$/);
});

test('a schema may be a function', () => {
  const validate = (value) => ({ value: [value] });
  const schema = Object.assign(() => 0, { '~standard': { version: 1, validate } });
  expect(parse('1', { schema })).toEqual([1]);
});

test.each([
  ['null', null],
  ['a JSON Schema', { type: 'number' }],
  ['an asynchronous schema', v.pipeAsync(v.number())],
  ['a check that rejects', z.number().refine(() => JSON.parse('{'))],
])('%s is a wrong option', (_, schema) => {
  expect(failure(() => parse('1', { schema })).code).toBe('INVALID_OPTION');
});
