import type { CheckOptions, FileKind } from '@psdata/lint';

export type Kind = FileKind | 'detect' | 'expression';

/** `check` tells most kinds by the file's name, and a pasted text has none. */
export const KINDS: Readonly<Record<Kind, { title: string; options: CheckOptions }>> = {
  detect: { title: 'Detect', options: {} },
  manifest: { title: 'Module manifest', options: { manifest: true } },
  scriptAnalyzer: {
    title: 'Analyzer settings',
    options: { file: 'PSScriptAnalyzerSettings.psd1', manifest: false },
  },
  sessionConfiguration: { title: 'Session (.pssc)', options: { file: 'Session.pssc' } },
  roleCapability: { title: 'Role (.psrc)', options: { file: 'Role.psrc' } },
  // A value for a script need not be one that a data file can hold.
  expression: {
    title: 'Expression',
    options: {
      manifest: false,
      rules: {
        NOT_DATA: 'off',
        DATA_FILE_LANGUAGE: 'off',
        DATA_FILE_ROOT: 'off',
        DATA_FILE_LIMIT: 'off',
      },
    },
  },
};
