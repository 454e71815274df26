import { foldCase } from '@psdata/rules/internal';

/** The keys that hold a version. */
export const VERSION_KEYS = [
  'ModuleVersion',
  'PowerShellVersion',
  'PowerShellHostVersion',
  'DotNetFrameworkVersion',
  'CLRVersion',
] as const;

/** The keys that name what a module exports. Where one is missing or `$null`, all is exported. */
export const EXPORT_KEYS = [
  'FunctionsToExport',
  'CmdletsToExport',
  'VariablesToExport',
  'AliasesToExport',
  'DscResourcesToExport',
] as const;

/** The keys that other kinds of data file have little reason to use. */
export const TELLING_KEYS = [
  'ModuleVersion',
  'RootModule',
  'ModuleToProcess',
  'NestedModules',
  'CompatiblePSEditions',
  ...EXPORT_KEYS,
] as const;

/** Every key that a manifest may have. */
export const MANIFEST_KEYS = [
  ...TELLING_KEYS,
  'GUID',
  'Author',
  'CompanyName',
  'Copyright',
  'Description',
  'PowerShellVersion',
  'PowerShellHostName',
  'PowerShellHostVersion',
  'DotNetFrameworkVersion',
  'CLRVersion',
  'ProcessorArchitecture',
  'RequiredModules',
  'RequiredAssemblies',
  'ScriptsToProcess',
  'TypesToProcess',
  'FormatsToProcess',
  'ModuleList',
  'FileList',
  'PrivateData',
  'HelpInfoURI',
  'DefaultCommandPrefix',
] as const;

export type ManifestKey = (typeof MANIFEST_KEYS)[number];

/** The keys that belong in `PrivateData.PSData`, and are often put beside it. */
export const PSDATA_KEYS = [
  'Tags',
  'LicenseUri',
  'ProjectUri',
  'IconUri',
  'ReleaseNotes',
  'Prerelease',
  'RequireLicenseAcceptance',
  'ExternalModuleDependencies',
  'ExperimentalFeatures',
] as const;

/** The paths of the values that are lists, even where one item or none is written. */
export const LIST_PATHS = [
  ...EXPORT_KEYS,
  'CompatiblePSEditions',
  'RequiredModules',
  'RequiredAssemblies',
  'ScriptsToProcess',
  'TypesToProcess',
  'FormatsToProcess',
  'NestedModules',
  'ModuleList',
  'FileList',
  'PrivateData.PSData.Tags',
  'PrivateData.PSData.ExternalModuleDependencies',
  'PrivateData.PSData.ExperimentalFeatures',
] as const;

export function isAmong(name: string, keys: readonly string[]): boolean {
  const folded = foldCase(name);
  return keys.some((key) => key.toUpperCase() === folded);
}
