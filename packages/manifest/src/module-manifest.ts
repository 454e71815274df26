import type { PlainValue } from '@psdata/model';

/** A module that a manifest names. One that is given by its name alone has only `ModuleName`. */
export interface ModuleSpecification {
  /** Its name, or a path to it. */
  ModuleName: string;
  /** The lowest version that is accepted. */
  ModuleVersion?: string;
  /** The highest version that is accepted. Its last part may be `*`. */
  MaximumVersion?: string;
  /** The one version that is accepted. It excludes the other two. */
  RequiredVersion?: string;
  /** The GUID that its manifest must have. */
  GUID?: string;
}

export interface ExperimentalFeature {
  /** As in `Kiln.FastFiring`: it starts with the module's name. */
  Name?: string;
  /** Shown by Get-ExperimentalFeature. */
  Description?: string;
}

/** What a gallery shows and needs. Keys that are not named here are kept as they are. */
export interface PSData {
  /** Search words. */
  Tags: string[];
  /** Where the licence is. */
  LicenseUri?: string;
  /** Where the project's home page is. */
  ProjectUri?: string;
  /** Where the module's icon is. */
  IconUri?: string;
  /** The changes in this version. */
  ReleaseNotes?: string;
  /** The label of a prerelease, such as `rc1`. */
  Prerelease?: string;
  /** Installing asks the user to accept the licence. */
  RequireLicenseAcceptance?: boolean;
  /** The names of required modules that the gallery does not hold. */
  ExternalModuleDependencies: string[];
  /** Features that are off until a user enables them. */
  ExperimentalFeatures: ExperimentalFeature[];
  [key: string]: PlainValue | ExperimentalFeature[] | undefined;
}

export interface PrivateData {
  /** What a gallery shows and needs. */
  PSData?: PSData;
  [key: string]: PlainValue | PSData | undefined;
}

/**
 * A module manifest as PowerShell's loader understands it. A key that is `$null` or `''` is absent.
 * A list that is absent is empty, except for the exports, where the two differ.
 */
export interface ModuleManifest {
  /** Two to four numbers. A prerelease's label is in `PrivateData.PSData.Prerelease`. */
  ModuleVersion: string;
  /** The file with the module's code. It also stands for the old key `ModuleToProcess`. */
  RootModule?: string;
  /** Modules that are loaded into this one, ahead of `RootModule`. */
  NestedModules: ModuleSpecification[];
  /** `Desktop`, `Core` or both. */
  CompatiblePSEditions: string[];
  /** Names or wildcard patterns. Absent, it holds no function back; empty, it exports none. */
  FunctionsToExport?: string[];
  /** As `FunctionsToExport`, for compiled commands. */
  CmdletsToExport?: string[];
  /** As `FunctionsToExport`, for the variables that the module's code exports. */
  VariablesToExport?: string[];
  /** As `FunctionsToExport`, for aliases. */
  AliasesToExport?: string[];
  /** The names of the module's DSC resources. */
  DscResourcesToExport?: string[];
  /** The module's identity across versions, in lower case and without braces. */
  GUID?: string;
  /** Who wrote it. */
  Author?: string;
  /** Who publishes it. */
  CompanyName?: string;
  /** Its copyright notice. */
  Copyright?: string;
  /** What it does. */
  Description?: string;
  /** The lowest version of PowerShell that imports it. */
  PowerShellVersion?: string;
  /** The `$Host.Name` of the one host that imports it. */
  PowerShellHostName?: string;
  /** The lowest version of that host. */
  PowerShellHostVersion?: string;
  /** The lowest version of the .NET Framework, for Windows PowerShell. */
  DotNetFrameworkVersion?: string;
  /** The lowest version of the .NET runtime, for Windows PowerShell. */
  CLRVersion?: string;
  /** `None`, `MSIL`, `X86`, `IA64`, `Amd64` or `Arm`. */
  ProcessorArchitecture?: string;
  /** Its dependencies, which are imported first. */
  RequiredModules: ModuleSpecification[];
  /** Paths or names of .NET assemblies, which are loaded first. */
  RequiredAssemblies: string[];
  /** Scripts that run in the importer's scope before the module loads. */
  ScriptsToProcess: string[];
  /** Files that extend types. */
  TypesToProcess: string[];
  /** Files that define views. */
  FormatsToProcess: string[];
  /** The modules in the package. They are only listed, and not loaded. */
  ModuleList: ModuleSpecification[];
  /** The files in the package. They are only listed, and not loaded. */
  FileList: string[];
  /** The module's own data. It is nearly always a table, but the loader takes any value. */
  PrivateData?: PrivateData | ((string | number | boolean | PlainValue[]) & { PSData?: undefined });
  /** Where Update-Help finds its help. */
  HelpInfoURI?: string;
  /** Put before the noun of each command that it exports. */
  DefaultCommandPrefix?: string;
}
