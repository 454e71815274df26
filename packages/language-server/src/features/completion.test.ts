import type { TextEdit } from 'vscode-languageserver-types';
import { expect, test } from 'vitest';
import { marked } from '../../test/marked.js';
import { completions, type TextOptions } from '../index.js';

const schema = {
  properties: {
    Name: { type: 'string' },
    'top-shelf': { type: 'boolean' },
    '2U': { enum: ["it's", 6, null] },
    Kilns: { type: 'array', items: { $ref: '#/$defs/kiln' } },
  },
  required: ['Kilns'],
  $defs: {
    kiln: {
      properties: {
        Fuels: { type: 'array', items: { enum: ['gas', 'wood'] } },
        Next: { $ref: '#/$defs/kiln' },
      },
    },
  },
};

function offers(text: string, options: TextOptions = { schema }) {
  const { parsed, position } = marked(text, options);
  return completions(parsed, position).map(({ label }) => label);
}

const FUELS = ["'gas'", "'wood'"];

test.each([
  ['@{ | }', ['Kilns', 'Name', '2U', 'top-shelf']],
  ["@{ name = 'a'\r\n  K|\r\n 'TOP-shelf' = $true; '2U' = 6 }", ['Kilns']],
  ['@{ Kilns = @( @{ Next = @{ |', ['Fuels', 'Next']],
  ['@{ kilns = @{ Fuels = 1 }, @{\n F|\n Next = @{} } }', ['Fuels']],
  ["@{ Name = 'never closed\n Kilns = @{ | } }", ['Fuels', 'Next']],
  ['@{ Name =\n Kilns = @{ | } }', ['Fuels', 'Next']],
  ['@{ Kilns = @{ Next =\n Fu|els = 1 } }', ['Fuels']],
  ['@{ Kilns = if ($a) { @{ | } } }', ['Fuels', 'Next']],
  ['@{ Kilns = @{ Fuels = | } }', FUELS],
  ["@{ Kilns = @{ Fuels = @(\n 'gas'\n '|' ) } }", FUELS],
  ["@{ Kilns = @{ Fuels = 'gas',\n |", FUELS],
  ["@{ 'top-shelf' = $t| }", ['$true', '$false']],
  ["@{ '2U' =|", ["'it''s'", '6', '$null']],
  ['@{ Other = @{ | } }', []],
  ['@{ # a |\n }', []],
  ['@{ <# | #> }', []],
  ['@{ Kilns = { @{ | } } }', []],
  ["@{ Kilns = @'\n|\n'@ }", []],
  ['@{ } |', []],
])('%j offers %j', (text, expected) => {
  expect(offers(text).sort()).toEqual([...expected].sort());
});

test.each([
  ['@{ top-| }', 'top-shelf', "@{ 'top-shelf' =  }"],
  ['@{ 2| }', '2U', "@{ '2U' =  }"],
  ["@{ 'Na|' }", 'Name', '@{ Name =  }'],
  ["@{ Na|m = '😀' }", 'Name', "@{ Name = '😀' }"],
  ["@{ Name = '😀'; Kilns=@{Fuels='w|' } }", "'wood'", "@{ Name = '😀'; Kilns=@{Fuels='wood' } }"],
  ["@{ Kilns = @{ Fuels = 'w| } }", "'wood'", "@{ Kilns = @{ Fuels = 'wood' } }"],
  ['@{ Kilns = @{ Fuels = @(w|) } }', "'wood'", "@{ Kilns = @{ Fuels = @('wood') } }"],
])('in %j, accepting %s gives %j', (text, label, expected) => {
  const { parsed, position, apply } = marked(text, { schema });
  const item = completions(parsed, position).find((one) => one.label === label);
  expect(apply([item?.textEdit as TextEdit])).toBe(expected);
});

test('a required key comes first', () => {
  expect(offers('@{ | }')[0]).toBe('Kilns');
});

test.each([
  ['@{ | }', 'Kiln.psd1', 'ModuleVersion'],
  ["@{ ModuleVersion = '1.0'; PrivateData = @{ PSData = @{ | } } }", 'Kiln.psd1', 'Prerelease'],
  ["@{ ModuleVersion = '1.0'; RequiredModules = 'a', @{ | } }", 'Kiln.psd1', 'MaximumVersion'],
  ["@{ ModuleVersion = '1.0'; ProcessorArchitecture = | }", 'Kiln.psd1', "'Amd64'"],
  [
    '@{ Rules = @{ PSUseConsistentIndentation = @{ Kind = | } } }',
    'PSScriptAnalyzerSettings.psd1',
    "'tab'",
  ],
  ['@{ VisibleCmdlets = @{ Parameters = @{ | } } }', 'Admin.psrc', 'ValidateSet'],
])('%s in %s offers %s from a shipped schema', (text, file, label) => {
  expect(offers(text, { file })).toContain(label);
});

test('a file of other data is offered nothing', () => {
  expect(offers('@{ Cone = 6; | }', { file: 'a.psd1' })).toEqual([]);
});
