import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { testEnvironment } from './packages/conformance/src/environment.js';

const LIBRARIES = [
  'rules',
  'text',
  'syntax',
  'model',
  'writer',
  'reader',
  'lint',
  'editor',
  'manifest',
  'language-server',
  'clixml',
  'formats',
  'run',
  'prettier-plugin',
];

const UNIT_TESTED = [...LIBRARIES.map((name) => `packages/${name}`), 'apps/cli', 'apps/vscode'];

const PACKAGE_PROJECTS = [...UNIT_TESTED, 'packages/conformance', 'apps/docs'].map(
  (folder): TestProjectInlineConfiguration => ({
    extends: true,
    // Absolute, since a package's own test script starts in that package's folder.
    test: { name: basename(folder), root: fileURLToPath(new URL(folder, import.meta.url)) },
  }),
);

const inEachPackage = (files: string): string[] =>
  UNIT_TESTED.map((folder) => `${folder}/**/${files}`);

/**
 * For `pnpm test`. Loading the source anew for each test file would double the time, so the files
 * share it. Those that replace a module need a process of their own.
 */
const UNIT_PROJECTS: TestProjectInlineConfiguration[] = [
  {
    extends: true,
    test: {
      name: 'unit',
      include: inEachPackage('*.test.ts'),
      exclude: inEachPackage('*.mocked.test.ts'),
      isolate: false,
    },
  },
  { extends: true, test: { name: 'mocked', include: inEachPackage('*.mocked.test.ts') } },
];

export default defineConfig(({ mode }) => {
  // Each project loads this file again, and is not told the mode.
  if (mode === 'record') process.env.PSDATA_RECORD = '1';
  if (mode === 'excuse') process.env.PSDATA_EXCUSE = process.env.PSDATA_REQUIRE_LIVE = '1';
  const { env, exclude } = testEnvironment({ record: Boolean(process.env.PSDATA_RECORD) });
  return {
    // Tests import sibling packages from their source, so one package needs no build of the rest.
    ssr: { resolve: { conditions: ['@psdata/source'] } },
    test: {
      env,
      exclude: ['**/node_modules', '**/dist', ...exclude],
      // Only a guard against hangs: speed is the benchmark's business.
      testTimeout: 300_000,
      hookTimeout: 300_000,
      projects: mode === 'unit' ? UNIT_PROJECTS : PACKAGE_PROJECTS,
    },
  };
});
