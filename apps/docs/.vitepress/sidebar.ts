import type { DefaultTheme } from 'vitepress';

function section(text: string, pages: Record<string, string>): DefaultTheme.SidebarItem {
  return { text, items: Object.entries(pages).map(([link, text]) => ({ text, link })) };
}

export const sidebar = [
  section('Guide', {
    '/guide/settings-file': 'Write and read a settings file',
    '/guide/layer-settings': 'Layer settings',
    '/guide/pass-values': 'Pass values to PowerShell',
    '/guide/from-powershell': 'Use psdata from PowerShell',
    '/guide/module-in-ci': 'Check and release a module in CI',
    '/guide/editors': 'Editors and Prettier',
    '/guide/convert-exports': 'Convert an export to CSV or JSON',
    '/guide/decode-stderr': 'Decode CLIXML from stderr',
    '/reference/cmdlets': 'Coming from PowerShell',
  }),
  section('Packages', {
    '/reference/writer': 'Writer',
    '/reference/commands': 'Commands and inspect',
    '/reference/reader': 'Reader',
    '/reference/editor': 'Editor',
    '/reference/manifest': 'Manifests and dependencies',
    '/reference/run': 'Running PowerShell',
    '/reference/language-server': 'Language server',
    '/reference/clixml': 'CLIXML',
    '/reference/converting': 'Converting in a program',
    '/reference/model': 'Model',
    '/reference/merging': 'Merge, compare and sort',
    '/reference/syntax': 'Syntax',
    '/reference/text': 'Text',
    '/reference/rules': 'Rules',
  }),
  section('Command line', {
    '/reference/cli': 'Commands and flags',
    '/reference/checks': 'Check files',
    '/reference/format': 'Format files',
    '/reference/completion': 'Shell completion',
    '/reference/settings': 'The settings file',
    '/reference/schemas': 'Schemas',
    '/reference/formats': 'Data formats',
    '/reference/csv': 'CSV',
    '/reference/reshaping': 'Selecting and reshaping',
    '/reference/variables': 'Files of variables',
    '/reference/metadata': 'Metadata and Configuration files',
  }),
  section('The language', {
    '/reference/keys': 'When a key needs quotes',
    '/reference/types': 'Types and language modes',
    '/reference/casts': 'Casts and operators',
    '/reference/paths': 'Paths',
    '/reference/differences': 'Differences from PowerShell',
  }),
  section('Look-up', {
    '/reference/errors': 'Error codes',
    '/reference/saving': 'Saving files',
    '/reference/platforms': 'Platforms',
    '/reference/limits': 'Limits',
    '/reference/performance': 'Performance',
    '/reference/architecture': 'Architecture',
  }),
];
