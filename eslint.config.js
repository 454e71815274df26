import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

/** The sibling packages that each library may import. */
const LAYERS = {
  rules: [],
  text: [],
  syntax: ['rules', 'text'],
  model: ['rules', 'text'],
  writer: ['rules', 'text', 'syntax', 'model'],
  reader: ['rules', 'text', 'syntax', 'model'],
  clixml: ['rules', 'text', 'model'],
  formats: ['rules', 'text', 'model', 'reader', 'writer', 'clixml'],
  lint: ['rules', 'text', 'syntax', 'model', 'reader'],
  editor: ['rules', 'text', 'syntax', 'model', 'reader', 'writer', 'lint'],
  manifest: ['rules', 'text', 'syntax', 'model', 'reader', 'lint', 'editor'],
  run: ['text', 'model', 'writer', 'clixml'],
  'language-server': ['rules', 'text', 'syntax', 'model', 'reader', 'writer', 'lint', 'editor'],
  'prettier-plugin': ['text', 'syntax', 'editor'],
};
/** These import no /internal: what they need, users need too. */
const PUBLIC_ONLY = ['manifest', 'run', 'language-server', 'prettier-plugin'];
/** These run only in Node, and so have no /node. */
const NODE_ONLY = ['run', 'prettier-plugin'];
const THIRD_PARTY = {
  clixml: ['saxes'],
  lint: ['@cfworker/json-schema'],
  editor: ['picomatch'],
  // For a name with #, the package's `imports` choose the build that suits Node or a bundler.
  formats: ['#csv-parse', '#csv-stringify', '#jsonc-parser', 'js-ini', 'smol-toml', 'yaml'],
  manifest: ['#jsonc-parser'],
  'prettier-plugin': ['prettier'],
  'language-server': ['vscode-languageserver(/node|-textdocument|-types)'],
};
const TESTS = ['**/*.test.ts', '**/test/**'];

function restrictImports(name, { node }) {
  const subpaths = [
    ...(PUBLIC_ONLY.includes(name) ? [] : ['/internal']),
    ...(node ? ['/node'] : []),
  ];
  const allowed = [
    '\\.',
    ...LAYERS[name].map((layer) => `@psdata/${layer}(${subpaths.join('|')})?$`),
    ...(THIRD_PARTY[name] ?? []).map((dependency) => `${dependency}$`),
    ...(node ? ['node:'] : []),
  ];
  const patterns = [
    {
      regex: `^(?!${allowed.join('|')})`,
      message: `@psdata/${name} may import: ${LAYERS[name].join(', ') || 'nothing'}. Node's modules belong behind /node.`,
    },
    { regex: '^\\..*/(src|dist)/', message: 'Import a sibling package by its name.' },
    ...(node ? [] : [{ regex: '^\\..*/node(\\.js$|/)', message: 'This runs in browsers.' }]),
  ];
  return { 'no-restricted-imports': ['error', { paths: builtinModules, patterns }] };
}

const layering = Object.keys(LAYERS).flatMap((name) => {
  const source = `packages/${name}/src`;
  const nodeOnly = NODE_ONLY.includes(name)
    ? [`${source}/**`]
    : [`${source}/node.ts`, `${source}/node/**`];
  return [
    {
      files: [`${source}/**`],
      ignores: [...TESTS, ...nodeOnly],
      rules: {
        ...restrictImports(name, { node: false }),
        'no-restricted-globals': ['error', 'Buffer', 'process', 'require'],
      },
    },
    { files: nodeOnly, ignores: TESTS, rules: restrictImports(name, { node: true }) },
  ];
});

export default defineConfig(
  globalIgnores(['**/dist', '**/.turbo', '**/.vitepress/{cache,.temp}']),
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: {
      parserOptions: { project: './tsconfig.eslint.json', tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      eqeqeq: 'error',
      'max-lines': ['error', { max: 400, skipBlankLines: true, skipComments: true }],
      // PowerShell text is full of control characters and backticks that are meant.
      'no-control-regex': 'off',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      // `parse<T>` lets the caller say what the data is.
      '@typescript-eslint/no-unnecessary-type-parameters': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  layering,
  {
    files: ['apps/**/*.{ts,js,cjs}'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^@psdata/[^/]+/internal',
              message: 'What an app needs, users need too. Use or add a public export.',
            },
            {
              regex: '^\\..*/(cli|packages/(?!conformance/)[^/]+)/src/',
              message: 'Import a package by its name.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['apps/docs/**/*.ts'],
    ignores: TESTS,
    languageOptions: { parserOptions: { project: './apps/docs/tsconfig.json' } },
  },
  {
    // Tests and scripts carry no annotations, so their parameters are implicitly `any`.
    files: [...TESTS, '**/*.js', '**/*.cjs'],
    rules: {
      'no-undef': 'off',
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-unsafe-argument': 'off',
      '@typescript-eslint/no-unsafe-assignment': 'off',
      '@typescript-eslint/no-unsafe-call': 'off',
      '@typescript-eslint/no-unsafe-member-access': 'off',
      '@typescript-eslint/no-unsafe-return': 'off',
      '@typescript-eslint/restrict-plus-operands': 'off',
      '@typescript-eslint/restrict-template-expressions': 'off',
    },
  },
  {
    files: TESTS,
    ignores: ['**/*.mocked.test.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        {
          object: 'vi',
          property: 'mock',
          message: 'Test files share their modules, unless they are named *.mocked.test.ts.',
        },
      ],
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
);
