// One description of a manifest, from PowerShell's loader and from ours.
import type { ModuleManifest, ModuleSpecification } from '@psdata/manifest';

/** The property of PSModuleInfo for each key whose value it keeps as it is. */
const PROPERTIES = {
  ModuleVersion: 'Version',
  GUID: 'Guid',
  ...Object.fromEntries(
    `RootModule Author CompanyName Copyright Description PowerShellVersion PowerShellHostName PowerShellHostVersion
    DotNetFrameworkVersion CLRVersion ProcessorArchitecture HelpInfoURI CompatiblePSEditions`
      .split(/\s+/)
      .map((key) => [key, key]),
  ),
  DefaultCommandPrefix: 'Prefix',
};

/** Defines `Get-Loaded`. Listing a module runs none of its code, and needs no dependencies. */
export const GET_LOADED = `
function Get-Loaded($path) {
  $module = Get-Module -ListAvailable $path -ErrorAction Ignore -WarningAction Ignore
  if (-not $module -or "$($module.Version)" -eq '0.0') { return 'refused' }
  $facts = [ordered]@{}
  ${Object.entries(PROPERTIES)
    .map(
      ([key, property]) =>
        `$facts.${key} = @($module.${property} | ForEach-Object { "$_" }) -join '|'`,
    )
    .join('\n  ')}
  if ($module.RootModule -eq $path) { $facts.RootModule = '' }
  $facts.GUID = $facts.GUID -replace '^[0-]+$'
  $facts.ProcessorArchitecture = $facts.ProcessorArchitecture -replace '^None$'
  $facts.CompatiblePSEditions = $facts.CompatiblePSEditions.ToLower()
  $facts.Tags = @($module.Tags | Where-Object { $_ } | Select-Object -Unique) -join '|'
  $facts.ReleaseNotes = "$($module.ReleaseNotes)"
  $facts.Functions = if ($module.Prefix) { '' } else { @($module.ExportedFunctions.Keys | Where-Object { $_ }) -join '|' }
  $specifications = $module.GetType().GetProperty('RequiredModulesSpecification', [Reflection.BindingFlags]'Instance,NonPublic').GetValue($module)
  $facts.RequiredModules = @($specifications | ForEach-Object { "$($_.Name) $($_.Version) $($_.MaximumVersion) $($_.RequiredVersion) $($_.Guid)" }) -join '|'
  $facts
}`;

function describeModule(module: ModuleSpecification): string {
  return [
    module.ModuleName,
    module.ModuleVersion,
    module.MaximumVersion,
    module.RequiredVersion,
    module.GUID,
  ].join(' ');
}

/** What `Get-Loaded` should give. */
export function factsOf(manifest: ModuleManifest): Record<string, string> {
  const { PSData } = manifest.PrivateData ?? {};
  const functions = manifest.DefaultCommandPrefix ? [] : (manifest.FunctionsToExport ?? []);
  return {
    ...Object.fromEntries(
      Object.keys(PROPERTIES).map((key) => [key, [manifest[key]].flat().join('|')]),
    ),
    ProcessorArchitecture: manifest.ProcessorArchitecture?.replace(/^None$/, '') ?? '',
    CompatiblePSEditions: manifest.CompatiblePSEditions.join('|').toLowerCase(),
    Tags: [...new Set(PSData?.Tags)].join('|'),
    ReleaseNotes: PSData?.ReleaseNotes ?? '',
    Functions: [...new Set(functions.filter((name) => !/[*?[]/.test(name)))].join('|'),
    RequiredModules: manifest.RequiredModules.map(describeModule).join('|'),
  };
}
