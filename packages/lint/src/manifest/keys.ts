import { foldCase } from '@psdata/rules/internal';

interface KeyFacts {
  /** The kind of its value, or of each item of a list. A `dependency` is a name or a table. */
  readonly holds:
    | 'text'
    | 'boolean'
    | 'table'
    | 'version'
    | 'guid'
    | 'architecture'
    | 'edition'
    | 'export'
    | 'root-module'
    | 'nested-module'
    | 'dependency'
    | 'assembly'
    | 'file'
    | 'feature';
  /** It is a list even where one item or none is written. */
  readonly isList?: true;
  /** It belongs in `PrivateData.PSData`, and not at the top. */
  readonly inPSData?: true;
  /** How much it says that a file is a manifest. Other files have little use for a `strong` one. */
  readonly telling?: 'strong' | 'weak';
  /** It is deprecated, and this key takes its place. */
  readonly replacedBy?: string;
  /** The one extension that the loader takes for its files. */
  readonly extension?: string;
  /** The loader refuses an `if` that gives nothing. So it does for every list at the top. */
  readonly needsOutput?: true;
}

/** Every key of a module manifest, in its usual spelling. */
const FACTS = {
  ModuleVersion: { holds: 'version', telling: 'strong' },
  RootModule: { holds: 'root-module', needsOutput: true, telling: 'strong' },
  ModuleToProcess: {
    holds: 'root-module',
    needsOutput: true,
    telling: 'strong',
    replacedBy: 'RootModule',
  },
  NestedModules: { holds: 'nested-module', isList: true, telling: 'strong' },
  CompatiblePSEditions: { holds: 'edition', isList: true, telling: 'strong' },
  FunctionsToExport: { holds: 'export', isList: true, telling: 'strong' },
  CmdletsToExport: { holds: 'export', isList: true, telling: 'strong' },
  VariablesToExport: { holds: 'export', isList: true, telling: 'strong' },
  AliasesToExport: { holds: 'export', isList: true, telling: 'strong' },
  DscResourcesToExport: { holds: 'export', isList: true, telling: 'strong' },
  GUID: { holds: 'guid', telling: 'weak' },
  Author: { holds: 'text' },
  CompanyName: { holds: 'text' },
  Copyright: { holds: 'text' },
  Description: { holds: 'text' },
  PowerShellVersion: { holds: 'version', needsOutput: true },
  PowerShellHostName: { holds: 'text', needsOutput: true },
  PowerShellHostVersion: { holds: 'version', needsOutput: true },
  DotNetFrameworkVersion: { holds: 'version', needsOutput: true },
  CLRVersion: { holds: 'version', needsOutput: true },
  ProcessorArchitecture: { holds: 'architecture', needsOutput: true },
  RequiredModules: { holds: 'dependency', isList: true },
  RequiredAssemblies: { holds: 'assembly', isList: true },
  ScriptsToProcess: { holds: 'file', isList: true, extension: '.ps1' },
  TypesToProcess: { holds: 'file', isList: true, extension: '.ps1xml' },
  FormatsToProcess: { holds: 'file', isList: true, extension: '.ps1xml' },
  ModuleList: { holds: 'dependency', isList: true },
  FileList: { holds: 'file', isList: true },
  PrivateData: { holds: 'table', telling: 'weak' },
  HelpInfoURI: { holds: 'text' },
  DefaultCommandPrefix: { holds: 'text' },
  Tags: { holds: 'text', isList: true, inPSData: true },
  LicenseUri: { holds: 'text', inPSData: true },
  ProjectUri: { holds: 'text', inPSData: true },
  IconUri: { holds: 'text', inPSData: true },
  ReleaseNotes: { holds: 'text', inPSData: true },
  Prerelease: { holds: 'text', inPSData: true },
  RequireLicenseAcceptance: { holds: 'boolean', inPSData: true },
  ExternalModuleDependencies: { holds: 'text', isList: true, inPSData: true },
  ExperimentalFeatures: { holds: 'feature', isList: true, inPSData: true },
} satisfies Record<string, KeyFacts>;

export type ManifestKeyName = keyof typeof FACTS;

export interface ManifestKey extends KeyFacts {
  readonly name: string;
  /** From the top of the manifest, as in `PrivateData.PSData.Tags`. */
  readonly path: string;
}

export const MANIFEST_KEYS: readonly ManifestKey[] = Object.entries<KeyFacts>(FACTS).map(
  ([name, facts]) => ({
    ...facts,
    name,
    path: facts.inPSData ? `PrivateData.PSData.${name}` : name,
  }),
);

export const TOP_KEY_NAMES = MANIFEST_KEYS.filter((key) => !key.inPSData).map(({ name }) => name);

const BY_NAME = new Map(MANIFEST_KEYS.map((key) => [foldCase(key.name), key]));

/** The key with this name in any case, wherever it belongs. */
export function manifestKeyNamed(name: string): ManifestKey | undefined {
  return BY_NAME.get(foldCase(name));
}

export function isAmong(name: string, names: readonly string[]): boolean {
  return names.map(foldCase).includes(foldCase(name));
}
