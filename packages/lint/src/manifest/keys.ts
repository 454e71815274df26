import { TYPE_INFOS } from '@psdata/model/internal';
import { foldCase } from '@psdata/rules/internal';

interface KeyFacts {
  /** The kind of its value, or of each item of a list. A `dependency` is a name or a table. */
  readonly holds:
    | 'text'
    | 'address'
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
  readonly description: string;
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

/** Every key of a module manifest, in its usual spelling. The rules and the schema both come from here. */
const FACTS = {
  ModuleVersion: {
    holds: 'version',
    telling: 'strong',
    description: "The version of the module: two to four numbers, such as '1.4.0'.",
  },
  RootModule: {
    holds: 'root-module',
    needsOutput: true,
    telling: 'strong',
    description: "The .psm1 or .dll file that holds the module's code.",
  },
  ModuleToProcess: {
    holds: 'root-module',
    needsOutput: true,
    telling: 'strong',
    replacedBy: 'RootModule',
    description: 'The old name of RootModule.',
  },
  NestedModules: {
    holds: 'nested-module',
    isList: true,
    telling: 'strong',
    description: 'More modules to load inside this one, before its root module.',
  },
  CompatiblePSEditions: {
    holds: 'edition',
    isList: true,
    telling: 'strong',
    description:
      'The editions that the module runs on. Desktop is Windows PowerShell, and Core is PowerShell 6 or later.',
  },
  FunctionsToExport: {
    holds: 'export',
    isList: true,
    telling: 'strong',
    description: 'The functions that users of the module get. Without the key they get all.',
  },
  CmdletsToExport: {
    holds: 'export',
    isList: true,
    telling: 'strong',
    description:
      'The compiled commands that users of the module get. Without the key they get all.',
  },
  VariablesToExport: {
    holds: 'export',
    isList: true,
    telling: 'strong',
    description: 'The variables that users of the module get, of those that its code exports.',
  },
  AliasesToExport: {
    holds: 'export',
    isList: true,
    telling: 'strong',
    description: 'The aliases that users of the module get. Without the key they get all.',
  },
  DscResourcesToExport: {
    holds: 'export',
    isList: true,
    telling: 'strong',
    description: 'The DSC resources that the module offers.',
  },
  GUID: {
    holds: 'guid',
    telling: 'weak',
    description: 'Tells this module from others of its name. It stays the same in every version.',
  },
  Author: { holds: 'text', description: 'Who wrote the module. Publishing needs it.' },
  CompanyName: { holds: 'text', description: 'The organisation behind the module.' },
  Copyright: { holds: 'text', description: 'The copyright notice.' },
  Description: { holds: 'text', description: 'What the module is for. Publishing needs it.' },
  PowerShellVersion: {
    holds: 'version',
    needsOutput: true,
    description: 'The oldest PowerShell that may import the module.',
  },
  PowerShellHostName: {
    holds: 'text',
    needsOutput: true,
    description: 'The only host program that may import the module, as $Host.Name gives it.',
  },
  PowerShellHostVersion: {
    holds: 'version',
    needsOutput: true,
    description: 'The oldest version of the host program that may import the module.',
  },
  DotNetFrameworkVersion: {
    holds: 'version',
    needsOutput: true,
    description:
      'The oldest .NET Framework that the module runs on. Only Windows PowerShell heeds it.',
  },
  CLRVersion: {
    holds: 'version',
    needsOutput: true,
    description:
      'The oldest .NET runtime that the module runs on. Only Windows PowerShell heeds it.',
  },
  ProcessorArchitecture: {
    holds: 'architecture',
    needsOutput: true,
    description: 'The kind of processor that the module needs.',
  },
  RequiredModules: {
    holds: 'dependency',
    isList: true,
    description:
      'The modules to import first, for the whole session. They are installed along with this one.',
  },
  RequiredAssemblies: {
    holds: 'assembly',
    isList: true,
    description: 'The .NET assemblies to load first, by path or by name.',
  },
  ScriptsToProcess: {
    holds: 'file',
    isList: true,
    extension: '.ps1',
    description: "The .ps1 files to run in the importer's scope, before the module loads.",
  },
  TypesToProcess: {
    holds: 'file',
    isList: true,
    extension: '.ps1xml',
    description: 'The .ps1xml files that add members to types.',
  },
  FormatsToProcess: {
    holds: 'file',
    isList: true,
    extension: '.ps1xml',
    description: 'The .ps1xml files that say how objects are displayed.',
  },
  ModuleList: {
    holds: 'dependency',
    isList: true,
    description: 'An inventory of the modules in the package. Nothing is loaded from it.',
  },
  FileList: {
    holds: 'file',
    isList: true,
    description: 'An inventory of the files in the package. Nothing is loaded from it.',
  },
  PrivateData: {
    holds: 'table',
    telling: 'weak',
    description: "Any data of the module's own, and in PSData what a gallery shows.",
  },
  HelpInfoURI: {
    holds: 'text',
    description: "The address where Update-Help looks for the module's help.",
  },
  DefaultCommandPrefix: {
    holds: 'text',
    description:
      'Text to put before the noun of each exported command, unless the importer gives another.',
  },
  Tags: {
    holds: 'text',
    isList: true,
    inPSData: true,
    description: 'The words by which a gallery finds the module. A tag has no spaces.',
  },
  LicenseUri: { holds: 'address', inPSData: true, description: 'The web address of the licence.' },
  ProjectUri: { holds: 'address', inPSData: true, description: 'The web address of the project.' },
  IconUri: {
    holds: 'address',
    inPSData: true,
    description: 'The web address of the image that a gallery shows.',
  },
  ReleaseNotes: {
    holds: 'text',
    inPSData: true,
    description: 'What is new in this version, or where to read that.',
  },
  Prerelease: {
    holds: 'text',
    inPSData: true,
    description: "A label such as 'rc1', which marks the version as a prerelease.",
  },
  RequireLicenseAcceptance: {
    holds: 'boolean',
    inPSData: true,
    description: "Whether users must accept the module's License.txt to install it.",
  },
  ExternalModuleDependencies: {
    holds: 'text',
    isList: true,
    inPSData: true,
    description:
      'The RequiredModules that do not come from the gallery, and are not installed along.',
  },
  ExperimentalFeatures: {
    holds: 'feature',
    isList: true,
    inPSData: true,
    description: 'The features that users can turn on with Enable-ExperimentalFeature.',
  },
} satisfies Record<string, KeyFacts>;

export const EDITIONS = ['Desktop', 'Core'];

export const ARCHITECTURE = 'System.Reflection.ProcessorArchitecture';
export const ARCHITECTURES = TYPE_INFOS.get(ARCHITECTURE)?.members ?? [];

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
