import { expect, test } from 'vitest';
import { cast, stringify, stringifyVariables } from '../index.js';

const U = '$([char]0xfc)';
const ascii = true;

test.each([
  ['Müller', {}, `"M${U}ller"`],
  ['$ü "`\n', {}, `"\`$${U} \`"\`\`\`n"`],
  ['🔥’', {}, '"$([char]0xd83d)$([char]0xdd25)$([char]0x2019)"'],
  ['a\nb', {}, "@'\na\nb\n'@"],
  [{ ü: 1, a: 2 }, { quoteKeys: 'consistent', expandDepth: 0 }, `@{ "${U}" = 1; 'a' = 2 }`],
  [cast('scriptblock', 'ü'), { languageMode: 'full' }, `[scriptblock]::Create("${U}")`],
  [cast('scriptblock', 'ü'), { dialect: 'metadata' }, `(ScriptBlock "${U}")`],
  [
    cast('pscustomobject', { PSTypeName: 'ü' }),
    { dialect: 'metadata' },
    `(PSObject @{} -TypeName "${U}")`,
  ],
] as const)('case %#', (value, options, text) => {
  expect(stringify(value, { ...options, ascii })).toBe(text);
});

test('a long string has escapes wherever its accent is', () => {
  const start = "'".repeat(70_000);
  expect(stringify(`${start}ü`, { ascii })).toBe(`"${start}${U}"`);
});

test.each([
  ['a type', () => stringify({ a: cast('Größe', 'x') }, { ascii, languageMode: 'full' }), 'a'],
  [
    'a script block',
    () => stringify({ a: cast('scriptblock', 'ü') }, { ascii, languageMode: 'constrained' }),
    'a',
  ],
  ['a variable', () => stringifyVariables({ Größe: 1 }, { ascii }), 'Größe'],
])('%s without an ASCII spelling is refused', (_, write, path) => {
  expect(write).toThrow(expect.objectContaining({ code: 'UNSUPPORTED_VALUE', path }));
});
