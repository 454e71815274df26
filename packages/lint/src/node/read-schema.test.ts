import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { check } from '../index.js';
import { readSchema } from '../node.js';

/** Reads the first of these files. */
function schemaOf(files: Record<string, object | string>) {
  const folder = mkdtempSync(join(tmpdir(), 'psdata-schema-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' ? content : `\ufeff${JSON.stringify(content)}`,
    );
  }
  return readSchema(join(folder, Object.keys(files)[0] ?? 'gone.json'));
}

test.each([
  [{}, {}],
  [{ $id: 'https://example.com/v1/main.json' }, {}],
  [
    { $id: 'https://example.com/v1/main.json' },
    { $id: 'https://example.com/v1/parts/the%20port.json' },
  ],
  [{}, { $id: 'https://example.com/another-name.json' }],
])('follows $ref to files beside it, with the ids %j and %j', (main, part) => {
  const schema = schemaOf({
    'main.json': {
      ...main,
      properties: {
        Port: { $ref: 'parts/the%20port.json#/$defs/port' },
        Next: { $ref: 'main.json' },
      },
    },
    'parts/the port.json': {
      ...part,
      $defs: { port: { $ref: '#/$defs/whole' }, whole: { type: 'integer' } },
    },
  });
  expect(check("@{ port = 1; next = @{ port = 'a' } }", { schema })).toMatchObject([
    { message: 'next.port must be a whole number.' },
  ]);
});

test.each([
  [{}, /cannot be read.*gone\.json/],
  [{ 'a.json': '{\n"type": }' }, /not valid JSON.*a\.json/],
  [{ 'a.json': { $ref: 'b.json' }, 'b.json': { type: 1 } }, /#\/type is not valid.*b\.json/],
  [{ 'a.json': { $ref: 'gone.json' } }, /"gone\.json" leads nowhere.*a\.json/],
  [{ 'a.json': { $ref: 'https://example.com/b.json' }, 'b.json': {} }, /Nothing is fetched/],
])('refuses %j', (files, message) => {
  expect(() => schemaOf(files)).toThrow(message);
});
