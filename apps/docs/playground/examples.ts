import type { TypedText } from './convert.js';

export interface Example extends TypedText {
  readonly name: string;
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
    language: 'powershell',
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
    language: 'powershell',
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
    name: 'A mistake',
    language: 'powershell',
    text: `@{
    Margin = 4
    Font-Size = 12
}`,
  },
];
