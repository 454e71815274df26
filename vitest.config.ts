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

export default defineConfig(({ mode }) => {
  // Each project loads this file again, and is not told the mode.
  if (mode === 'record') process.env.PSDATA_RECORD = '1';
  if (mode === 'excuse') process.env.PSDATA_EXCUSE = process.env.PSDATA_REQUIRE_LIVE = '1';
  const { env, exclude } = testEnvironment({ record: Boolean(process.env.PSDATA_RECORD) });
  const project = (name: string, root: string): TestProjectInlineConfiguration => ({
    extends: true,
    // Absolute, since a package's own test script starts in that package's folder.
    test: { name, root: fileURLToPath(new URL(root, import.meta.url)) },
  });
  return {
    // Tests import sibling packages from their source, so one package needs no build of the rest.
    ssr: { resolve: { conditions: ['@psdata/source'] } },
    test: {
      env,
      exclude: ['**/node_modules', '**/dist', ...exclude],
      // Only a guard against hangs: speed is the benchmark's business.
      testTimeout: 300_000,
      hookTimeout: 300_000,
      projects: [
        ...LIBRARIES.map((name) => project(name, `packages/${name}`)),
        project('cli', 'apps/cli'),
        project('vscode', 'apps/vscode'),
        // These two take many minutes.
        ...(mode === 'unit'
          ? []
          : [project('conformance', 'packages/conformance'), project('docs', 'apps/docs')]),
      ],
    },
  };
});
