import { expect, test } from 'vitest';
import { hoverAt } from './features.js';

test("a value's backticks and backslashes stay in its hover", () => {
  const value = "'```\\* <b>'";
  expect(hoverAt(`@{ a = ${value} }`, 'detect', 8)).toEqual({
    start: 7,
    end: 7 + value.length,
    code: `[System.String] ${value}`,
    paragraphs: [],
  });
});

test('a description loses the escapes of Markdown', () => {
  expect(hoverAt("@{ SchemaVersion = '2.0' }", 'sessionConfiguration', 4)).toMatchObject({
    code: undefined,
    paragraphs: ["The version of the file's format, such as '2.0.0.0'."],
  });
});
