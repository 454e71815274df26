import type { Kind } from './psd1/kinds.js';
import type { TypedText } from './read.js';

export interface Example extends TypedText {
  readonly name: string;
  readonly kind?: Kind;
}

export const EXAMPLES: readonly [Example, ...Example[]] = [
  {
    name: 'Settings',
    language: 'json',
    text: `{
  "Name": "O'Neil's kiln",
  "Content-Type": "application/json",
  "Price": "$5 a firing",
  "Ports": [80, 443],
  "Limits": { "Celsius": 1280 },
  "Enabled": true,
  "Owner": null
}`,
  },
  {
    name: 'Module manifest',
    language: 'psd1',
    text: `@{
    RootModule = 'Kiln.psm1'
    ModuleVersion = '1.4.2' # as released
    FunctionsToExport = 'Get-Firing', 'Start-Firing'
    PrivateData = @{
        LogLimit = 20MB
        Edition = if ($PSEdition -eq 'Core') { 7 } else { 5 }
    }
}`,
  },
  {
    name: 'Tricky values',
    language: 'json',
    text: `{
  "Id": 9007199254740993,
  "Rate": 1.10,
  "10": "keys keep",
  "2": "their order",
  "2U": "not the number 2",
  "Grid": [[1]],
  "Quote": "it’s $(Get-Date)",
  "Lines": "one\\ntwo"
}`,
  },
  {
    name: 'Typed values',
    language: 'psd1',
    kind: 'expression',
    text: `[ordered]@{
    Fired = [datetime]'2024-02-29T06:30:00'
    Hold = [timespan]'00:20:00'
    Firmware = [version]'1.10'
    Cone = [byte]6
    Done = { Write-Host 'Never run' }
}`,
  },
  {
    name: 'Tables and dates',
    language: 'toml',
    text: `name = "North kiln"
serviced = 2024-02-29T06:30:00

[limits]
celsius = 1_280

[[firings]]
cone = 6
log = 'D:\\logs\\glaze.txt'`,
  },
  {
    name: 'A report',
    language: 'objects-xml',
    text: `<Objects>
  <Object Type="System.Management.Automation.PSCustomObject">
    <Property Name="Glaze" Type="System.String">Ash</Property>
    <Property Name="Cone" Type="System.Int32">6</Property>
    <Property Name="Fired" Type="System.DateTime">02/29/2024 06:30:00</Property>
  </Object>
</Objects>`,
  },
  {
    name: 'CLIXML on stderr',
    language: 'clixml',
    text: `#< CLIXML
<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04"><S S="verbose">Heating to cone 6</S><S S="warning">The kiln is hot</S><S S="Error">_x001B_[31;1mStart-Firing: The shelf cracked._x001B_[0m_x000A_</S></Objs>`,
  },
  {
    name: 'Analyzer settings',
    language: 'psd1',
    kind: 'scriptAnalyzer',
    text: `@{
    Severity = 'Error', 'Warning'
    ExcludeRules = @('PSAvoidUsingWriteHost')
    Rules = @{
        PSAvoidLongLines = @{ Enable = $true; MaximumLineLength = 120 }
    }
}`,
  },
  {
    name: 'Session (.pssc)',
    language: 'psd1',
    kind: 'sessionConfiguration',
    text: `@{
    SchemaVersion = '2.0.0.0'
    SessionType = 'RestrictedRemoteServer'
    RunAsVirtualAccount = $true
    RoleDefinitions = @{
        'STUDIO\\Potters' = @{ RoleCapabilities = 'Kiln' }
    }
}`,
  },
  {
    name: 'Role (.psrc)',
    language: 'psd1',
    kind: 'roleCapability',
    text: `@{
    ModulesToImport = 'Kiln'
    VisibleFunctions = 'Get-Firing', @{
        Name = 'Start-Firing'
        Parameters = @{ Name = 'Cone'; ValidateSet = '6', '10' }
    }
}`,
  },
  {
    name: 'A faulty manifest',
    language: 'psd1',
    text: `@{
    RootModule = 'Kiln.psm1'
    ModuleVersion = 1.10
    FunctionToExport = 'Get-Firing', 'Start-Firing'
    PrivateData = @{
        Log-Limit = 20MB
    }
}`,
  },
  {
    name: 'A mistake',
    language: 'psd1',
    text: `@{
    Margin = 4
    Font-Size = 12
}`,
  },
];

/** The two documents that Compare opens with. */
export const COMPARED = [
  {
    name: 'Before',
    language: 'psd1',
    text: `@{
    LogLimit = 20MB
    Ports = 80, 443
    Owner = 'Ada'
    Kilns = @(
        @{ Name = 'North'; Cone = 6 }
        @{ Name = 'South'; Cone = 10 }
    )
}`,
  },
  {
    name: 'After',
    language: 'json',
    text: `{
  "ports": [80, 8080, 443],
  "logLimit": 20971520,
  "kilns": [
    { "name": "North", "cone": 6 },
    { "name": "South", "cone": 9 }
  ]
}`,
  },
] as const;
